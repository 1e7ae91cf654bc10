package org.toile.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.export.CuttingPattern;
import org.toile.app.export.ExportOptions;
import org.toile.app.export.FlatPatternSvg;
import org.toile.app.export.GlbWriter;
import org.toile.app.export.ObjWriter;
import org.toile.app.files.AtomicFiles;
import org.toile.app.fit.Fitting;
import org.toile.app.fit.Suitability;
import org.toile.app.look.Look;
import org.toile.app.motion.Animation;
import org.toile.app.motion.AnimationRequest;
import org.toile.app.motion.Moment;
import org.toile.app.render.DrapePicture;
import org.toile.app.report.Report;
import org.toile.app.trim.Finish;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarOptions;
import org.toile.avatars.Avatars;
import org.toile.avatars.Landmarks;
import org.toile.avatars.rig.Clip;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.json.ToileJson;
import org.toile.patterns.print.PrintOptions;
import org.toile.patterns.samples.Samples;

/**
 * Toile's headless API: open, drape, write. Lengths are in metres.
 *
 * <p>Bad input throws {@link PatternException} or {@link org.toile.avatars.AvatarException}, whose messages are meant
 * for the user. Every file is written whole or not at all.
 */
public final class Toile {
    private Toile() {}

    /** Opens a pattern file, or drafts a sample for the mannequin {@code woman}. */
    public static Pattern pattern(String fileOrSample) {
        return isSample(fileOrSample) ? Samples.named(fileOrSample) : PatternFiles.read(path(fileOrSample));
    }

    /** The garments of a pattern file, innermost first; only a {@code .toile.json} can hold several. */
    public static List<Pattern> garments(String fileOrSample, ReadOptions options) {
        return isSample(fileOrSample)
                ? List.of(Samples.named(fileOrSample))
                : PatternFiles.readAll(path(fileOrSample), options);
    }

    /** Whether this is a sample's name. A file of the same name is reached as {@code ./skirt}. */
    public static boolean isSample(String name) {
        return Samples.has(name);
    }

    /** Drafts a sample to an avatar's measurements. */
    public static Pattern sample(String name, Avatar wearer) {
        Landmarks body = wearer.landmarks();
        return Samples.named(name, body.height(), body.bustGirth(), body.waistGirth(), body.hipGirth());
    }

    /** Opens a body mesh, or makes a mannequin from {@code woman}, {@code man} or a measurements file. */
    public static Avatar avatar(String fileOrName) {
        return avatar(fileOrName, AvatarOptions.GUESS);
    }

    public static Avatar avatar(String fileOrName, AvatarOptions options) {
        return Avatars.load(fileOrName, options);
    }

    /** {@code arms-down}, {@code stride}, {@code reach}, {@code sit} or a file of angles; for {@link DrapeRequest#withPose}. */
    public static Pose pose(String fileOrName) {
        return Avatars.pose(fileOrName);
    }

    /** An animation in a glTF, GLB or VRM file, for any avatar. The name may be null if the file has only one. */
    public static Clip clip(String file, @Nullable String name) {
        return Avatars.clip(file, name);
    }

    /** A built-in fabric, or one from a file. */
    public static Fabric fabric(String fileOrName) {
        return Fabrics.resolve(fileOrName);
    }

    /**
     * A pattern from a DXF or SVG file in a knit, with a note, if it is cut well under this body and nobody has chosen
     * its fabric. Any other pattern comes back as it is.
     */
    public static Pattern suited(Pattern pattern, Avatar wearer) {
        Landmarks body = wearer.landmarks();
        return new Suitability(body.bustGirth(), body.hipGirth(), true).withFabric(pattern);
    }

    /** Drapes on all cores, with a mesh whose mean edge is {@code edge}. The first garment is innermost. */
    public static Fitting drape(List<Pattern> garments, Avatar avatar, double edge) {
        int threads = Runtime.getRuntime().availableProcessors();
        return drape(new DrapeRequest(garments, avatar, edge, threads, 0), DrapeListener.NONE);
    }

    /** Dresses the avatar and measures the result, which comes back whether it is clean or not. */
    public static Fitting drape(DrapeRequest request, DrapeListener listener) {
        return Draper.drape(request, listener);
    }

    /**
     * Dresses the avatar and plays a movement. Each frame goes to {@code frames} as it is finished, and is not kept.
     * To stop early, {@code frames} throws {@link java.util.concurrent.CancellationException}; the result then covers
     * the frames before.
     */
    public static Animation animate(AnimationRequest request, DrapeListener listener, Consumer<Moment> frames) {
        return Draper.animate(request, listener, frames);
    }

    /** Writes GLB if the file's name ends in {@code .glb}, and otherwise OBJ with its MTL. */
    public static void writeModel(Fitting fitting, ExportOptions options, Path file) throws IOException {
        boolean glb = file.toString().toLowerCase(Locale.ROOT).endsWith(".glb");
        if (options.rigged() && (!glb || fitting.drape().inPose() != null)) {
            throw new IllegalArgumentException("only a GLB of a drape with no pose can be rigged");
        }
        Finish finish = finish(fitting, options.looks());
        if (glb) {
            GlbWriter.write(fitting.drape().mesh(), finish, fitting.body(), options, file);
        } else {
            ObjWriter.write(fitting.drape().mesh(), finish, fitting.body(), options, file);
        }
    }

    /** Writes a PNG of the front, side and back. {@code looks} goes by garment, and may be empty. */
    public static void writePicture(Fitting fitting, List<Look> looks, Path file) throws IOException {
        DrapePicture.draw(
                        fitting.drape().mesh(),
                        finish(fitting, looks),
                        fitting.body().mesh(),
                        looks)
                .writePng(file);
    }

    public static void writeReport(Fitting fitting, Path file) throws IOException {
        AtomicFiles.write(file, Report.of(fitting, Map.of()).text());
    }

    /** Writes the flat pieces as SVG, at true size. */
    public static void writeFlatPattern(List<Pattern> patterns, Path file) throws IOException {
        FlatPatternSvg.write(patterns, file);
    }

    /**
     * Writes the pieces to cut from: DXF-AAMA if the file's name ends in {@code .dxf}, and otherwise a tiled PDF.
     * Returns sentences on what the user should know before cutting.
     */
    public static List<String> writeCuttingPattern(List<Pattern> garments, PrintOptions options, Path file)
            throws IOException {
        return CuttingPattern.write(CuttingPattern.list(garments, options), file)
                .notes();
    }

    /** Writes Toile's own {@code .toile.json}. */
    public static void writePattern(List<Pattern> garments, Path file) throws IOException {
        AtomicFiles.write(file, ToileJson.text(garments));
    }

    private static Finish finish(Fitting fitting, List<Look> looks) {
        return Finish.of(fitting.request().garments(), fitting.drape().mesh(), looks);
    }

    private static Path path(String name) {
        try {
            Path file = Path.of(name);
            if (!Files.exists(file) && file.getParent() == null && !name.contains(".")) {
                String samples = String.join(", ", Samples.names());
                throw new PatternException(name, null, "there is no such file or sample; the samples are " + samples);
            }
            return file;
        } catch (InvalidPathException e) {
            throw new PatternException(name, null, "this cannot be the name of a file: " + e.getReason());
        }
    }
}
