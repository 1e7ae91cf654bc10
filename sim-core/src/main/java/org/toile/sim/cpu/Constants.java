package org.toile.sim.cpu;

import static java.util.Map.entry;

import java.util.Map;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.view.ViewCulling;

/** The stages' constants as other back ends get them, so that each has one source. */
public final class Constants {
    public static final double SKIN = State.SKIN;
    public static final double BACKSTOP = State.BACKSTOP;
    public static final double COMPRESSION = Membrane.COMPRESSION;
    public static final double MOST_MOTION = Integrator.MOST_MOTION;
    public static final double FREE_MOTION = Integrator.FREE_MOTION;
    public static final double TOLERANCE = Integrator.TOLERANCE;
    public static final int LEAST_SOLVER_ITERATIONS = ConjugateGradients.LEAST_ITERATIONS;

    public static final int MOST_SEARCH_HALVINGS = Integrator.MOST_HALVINGS;
    public static final int MOST_STEP_HALVINGS = CpuBackend.MOST_HALVINGS;
    public static final int PROJECTION_ROUNDS = Response.PROJECTION_ROUNDS;

    private Constants() {}

    /** Those that kernels read, under their names there. */
    public static Map<String, Double> byName() {
        return Map.ofEntries(
                entry("SKIN", State.SKIN),
                entry("SLOW_MARGIN", Candidates.SLOW_MARGIN),
                entry("FAST_MARGIN", Candidates.FAST_MARGIN),
                entry("VIEW_SAFETY", ViewCulling.VIEW_SAFETY),
                entry("GHOST_STAND_OFF", ViewCulling.GHOST_STAND_OFF),
                entry("GHOST_NEAR", ViewCulling.GHOST_NEAR),
                entry("PRECISION", ConjugateGradients.PRECISION),
                entry("SAFE", Smoother.SAFE),
                entry("FORESIGHT", Proximity.FORESIGHT),
                entry("FIRM", ContactLaw.FIRM),
                entry("FIRST_STEP", ContactLaw.FIRST_STEP),
                entry("SOFT_PRESSURE", ContactLaw.SOFT_PRESSURE),
                entry("FIRM_PRESSURE", ContactLaw.FIRM_PRESSURE),
                entry("CONTACT_HARDENING", ContactLaw.CONTACT_HARDENING),
                entry("CREEP", ContactLaw.CREEP),
                entry("BUCKLING", Membrane.BUCKLING),
                entry("COMPRESSION", Membrane.COMPRESSION),
                entry("CRIMP", Membrane.CRIMP),
                entry("HARDENING", Membrane.HARDENING),
                entry("JAMMING", Membrane.JAMMING),
                entry("FULL_FOLD", Bending.FULL_FOLD),
                entry("YARN_CREEP", Bending.CREEP),
                entry("TAUT", VertexTerms.TAUT),
                entry("CHORD_CLEARANCE", VertexTerms.CHORD_CLEARANCE),
                entry("LIFT_SLACK", VertexTerms.LIFT_SLACK),
                entry("MOST_LIFT", VertexTerms.MOST_LIFT),
                entry("PLATE", Wind.PLATE),
                entry("FIELD_RANGE", DistanceField.RANGE),
                entry("NEAR_MISS", ContinuousDetection.NEAR_MISS),
                entry("PARTED", ContinuousDetection.PARTED),
                entry("LAST_GAP", ContinuousDetection.LAST_GAP));
    }
}
