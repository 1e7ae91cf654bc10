package org.toile.patterns;

import java.nio.file.Path;
import java.util.List;

/** Names the formats that are offered as a pattern but are not read, and says what to export instead. */
final class UnreadFormats {
    private static final String AS_AAMA = "export the pieces as DXF-AAMA";
    private static final String AS_DRAWING = "save it as SVG or DXF, at true size";

    private record Format(String extensions, String reason) {}

    private static final List<Format> FORMATS = List.of(
            unread("val", "a Valentina or Seamly2D draft", AS_AAMA + " or SVG"),
            unread("sm2d", "a Seamly2D draft", AS_AAMA + " or SVG"),
            unread("vlt", "a Valentina layout", AS_AAMA + " or SVG"),
            unread("plt hpgl hpg hgl hp2", "an HPGL plotter file", AS_AAMA + ", or convert it to SVG"),
            unread("zprj zpac pac", "a CLO or Marvelous Designer file", AS_AAMA),
            unread("bw vsgx", "a Browzwear garment", AS_AAMA),
            unread("pds dsn", "an Optitex pattern", AS_AAMA),
            unread("mdl iba vet", "a Lectra Modaris file", AS_AAMA),
            unread("gem", "a Gemini pattern", AS_AAMA),
            unread("dgs", "a Richpeace pattern", AS_AAMA),
            unread("dwg", "an AutoCAD DWG drawing", "save it as DXF"),
            unread("ai", "an Illustrator drawing", AS_DRAWING),
            unread("eps ps", "a PostScript drawing", AS_DRAWING),
            unread("cdr", "a CorelDRAW drawing", AS_DRAWING),
            unread("afdesign", "an Affinity Designer drawing", AS_DRAWING),
            unread("studio3", "a Silhouette Studio drawing", AS_DRAWING),
            unread("odg emf wmf", "an office drawing", AS_DRAWING),
            unread("zip rar 7z tar gz tgz xz", "an archive", "unpack it and open the pattern inside"),
            new Format(
                    "png jpg jpeg gif bmp tif tiff webp heic psd",
                    "this is a picture, which has no outlines to read; trace the pieces and " + AS_DRAWING),
            new Format("rul", "this is a grade rule table, which holds no pieces; open the DXF file that goes with it"),
            new Format("smis vit csv tsv yaml yml", "this is no pattern; measurements are opened as an avatar"),
            new Format(
                    "smms vst xlsx xls ods numbers",
                    "this is a table, not a pattern; save one person's measurements as CSV, .smis or .vit, and open"
                            + " them as an avatar"),
            new Format("obj glb gltf vrm stl ply", "this is a 3D model, not a pattern; a body is opened as an avatar"),
            model("fbx", "an FBX model"),
            model("drc", "a Draco mesh"),
            model("dae", "a COLLADA model"),
            model("blend", "a Blender file"),
            model("usd usda usdc usdz", "a USD scene"));

    private UnreadFormats() {}

    /** Why a file of this name gives no pattern. */
    static String reason(Path file) {
        String extension = PatternFiles.extension(file);
        return FORMATS.stream()
                .filter(format -> List.of(format.extensions.split(" ")).contains(extension))
                .map(Format::reason)
                .findFirst()
                .orElse("this is not a kind of pattern file that Toile reads; " + AS_AAMA + " or SVG");
    }

    private static Format unread(String extensions, String name, String remedy) {
        return new Format(extensions, "this is " + name + ", which Toile does not read; " + remedy);
    }

    private static Format model(String extensions, String name) {
        return unread(extensions, name, "export a body as OBJ or GLB and open it as an avatar, or " + AS_AAMA);
    }
}
