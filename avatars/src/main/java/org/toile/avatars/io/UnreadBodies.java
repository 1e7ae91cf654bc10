package org.toile.avatars.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.toile.avatars.AvatarException;

/** Names the formats that are offered as an avatar but are not read, and says what to export instead. */
public final class UnreadBodies {
    private static final String AS_MESH = "export it as OBJ, GLB, STL or PLY";
    private static final String AS_TABLE = "save it as CSV";

    private record Format(String extensions, String name, String remedy) {
        boolean covers(String extension) {
            return List.of(extensions.split(" ")).contains(extension);
        }

        String reason() {
            return "this is " + name + ", which Toile does not read; " + remedy;
        }
    }

    private static final Format FBX = new Format("fbx", "an FBX model", AS_MESH + "; GLB keeps its joints");
    private static final Format DRACO = new Format("drc", "a Draco mesh", AS_MESH + ", without compression");
    private static final Format BLENDER = new Format("blend", "a Blender file", AS_MESH);
    private static final List<Format> FORMATS = List.of(
            FBX,
            DRACO,
            BLENDER,
            new Format("dae", "a COLLADA model", AS_MESH),
            new Format("usd usda usdc usdz", "a USD scene", AS_MESH),
            new Format("abc", "an Alembic cache", AS_MESH),
            new Format("3ds max", "a 3ds Max file", AS_MESH),
            new Format("ma mb", "a Maya scene", AS_MESH),
            new Format("c4d", "a Cinema 4D scene", AS_MESH),
            new Format("ztl zpr", "a ZBrush file", AS_MESH),
            new Format("3dm", "a Rhino model", AS_MESH),
            new Format("skp", "a SketchUp model", AS_MESH),
            new Format("3mf amf", "a 3MF or AMF model", AS_MESH),
            new Format("wrl x3d", "a VRML or X3D scene", AS_MESH),
            new Format("off", "an OFF mesh", AS_MESH),
            new Format("step stp iges igs", "a STEP or IGES model", AS_MESH),
            new Format("pmx pmd", "a MikuMikuDance model", AS_MESH),
            new Format("mhm mhx2", "a MakeHuman model", AS_MESH),
            new Format("duf dsf", "a Daz Studio file", AS_MESH),
            new Format("vroid", "a VRoid project", "export it as VRM"),
            new Format("avt", "a CLO or Marvelous Designer avatar", AS_MESH),
            new Format("xyz pts pcd e57 las", "a point cloud", "make a surface of it and " + AS_MESH),
            new Format("xlsx xlsm xls", "an Excel workbook", AS_TABLE),
            new Format("ods", "an OpenDocument spreadsheet", AS_TABLE),
            new Format("numbers", "a Numbers spreadsheet", AS_TABLE),
            new Format("docx doc odt rtf pages", "a word processor's document", "save measurements as plain text"),
            new Format(
                    "vst smms",
                    "a Valentina or Seamly2D multisize table",
                    "save one person's measurements as .vit or .smis"));

    private static final List<String> PATTERNS = List.of("val", "sm2d", "dxf", "svg", "plt", "hpgl", "pdf", "zprj");

    private UnreadBodies() {}

    public static boolean isBody(Path file) {
        return format(InputFiles.extension(file)).isPresent();
    }

    /** Why a file of this name gives no avatar. */
    static String reason(Path file) {
        String extension = InputFiles.extension(file);
        String remedy = "; if it is a body, " + AS_MESH + ", and if measurements, as CSV, YAML, .smis or .vit";
        return format(extension)
                .map(Format::reason)
                .orElse(
                        PATTERNS.contains(extension)
                                ? "a ." + extension + " file is taken for a sewing pattern, not an avatar" + remedy
                                : "not a kind of avatar that Toile reads" + remedy);
    }

    /** Refuses a file that was only renamed. */
    static void checkSignature(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 20), StandardCharsets.ISO_8859_1);
        if (start.startsWith("Kaydara FBX") || start.startsWith("; FBX")) {
            throw new AvatarException(FBX.reason());
        }
        // The version that follows tells these from the free text that starts a binary STL.
        if (start.matches("(?s)DRACO[\\x01-\\x09].*")) {
            throw new AvatarException(DRACO.reason());
        }
        if (start.matches("(?s)BLENDER[-_][vV]\\d.*")) {
            throw new AvatarException(BLENDER.reason());
        }
    }

    private static Optional<Format> format(String extension) {
        return FORMATS.stream().filter(format -> format.covers(extension)).findFirst();
    }
}
