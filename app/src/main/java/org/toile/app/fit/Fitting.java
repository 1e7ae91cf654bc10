package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.WornShell;
import org.toile.app.verdict.Verdict;
import org.toile.avatars.Avatar;
import org.toile.patterns.making.Shell;

/**
 * A drape with its measurements.
 *
 * @param seconds what measuring took
 */
public record Fitting(
        DrapeRequest request,
        Drape drape,
        Strain strain,
        Intersections intersections,
        List<Ease> ease,
        List<Shortfall> shortfalls,
        double seconds) {

    public static Fitting of(DrapeRequest request, Drape drape) {
        long start = System.nanoTime();
        DrapedMesh cloth = drape.mesh(), standing = drape.standing();
        Avatar avatar = request.avatar();
        CompletableFuture<Intersections> intersections = CompletableFuture.supplyAsync(
                () -> Intersections.of(cloth, body(request, drape).mesh()));
        CompletableFuture<Drape> judged = CompletableFuture.supplyAsync(() -> judged(request, drape));
        Strain strain = Strain.of(cloth);
        DrapedMesh shell =
                WornShell.of(request.garments(), standing, Shell::asMeasured).inPiecesOf(standing);
        List<Ease> ease = Ease.of(shell, avatar);
        List<Shortfall> shortfalls = Shortfall.of(shell, avatar);
        return new Fitting(
                request,
                judged.join(),
                strain,
                intersections.join(),
                ease,
                shortfalls,
                (System.nanoTime() - start) / 1e9);
    }

    private static Drape judged(DrapeRequest request, Drape drape) {
        List<String> faults = new ArrayList<>(Verdict.faults(request.garments(), drape.standing(), request.avatar()));
        Drape.InPose inPose = drape.inPose();
        if (inPose != null && faults.isEmpty()) {
            faults.addAll(Verdict.faultsInPose(request.garments(), drape.mesh(), inPose.body()));
        }
        return new Drape(
                drape.mesh(),
                drape.pressure(),
                drape.rest(),
                drape.supports(),
                Stream.concat(faults.stream(), drape.notWorn().stream())
                        .distinct()
                        .toList(),
                drape.seconds(),
                drape.solverSeconds(),
                drape.backend(),
                inPose);
    }

    private static Avatar body(DrapeRequest request, Drape drape) {
        Drape.InPose inPose = drape.inPose();
        return inPose == null ? request.avatar() : inPose.body().avatar();
    }

    /** The avatar as the cloth lies on it: in its pose if it has one, and with its seat. */
    public Avatar body() {
        return body(request, drape);
    }

    /** Whether the cloth is worn, at rest, crosses nothing and is in no doubt. A garment can be too small and still clean. */
    public boolean clean() {
        return problems().isEmpty();
    }

    /** One sentence for each reason why the drape is not clean, with the place. */
    public List<String> problems() {
        return new Findings(this).problems();
    }

    /** One sentence for each place where a garment is too small, largest first. */
    public List<String> tooSmall() {
        return shortfalls.stream().map(new Findings(this)::describe).toList();
    }

    /** How far above the floor the lowest point of a garment's hem is, sleeves aside, m. */
    public OptionalDouble hem(int garment) {
        return Hem.height(drape.mesh(), garment, body());
    }

    /** The piece and the place on the body where the strain is greatest. */
    public String mostStrainedPlace() {
        return new Findings(this).place(Intersections.atCorner(drape.mesh(), 3 * strain.worstTriangle()));
    }

    /** A garment's name, followed by its layer if another has the same. */
    public String garmentName(int garment) {
        String name = request.garments().get(garment).name();
        boolean repeated = request.garments().stream()
                        .filter(other -> other.name().equals(name))
                        .count()
                > 1;
        return repeated ? name + " (layer " + (garment + 1) + ")" : name;
    }
}
