// The module: every kernel, in the order of a time step; first the implicit solver's, then those of the springs.
#include "scan.cu"
#include "incidence.cu"

#include "candidates.cu"
#include "motion_tree.cu"
#include "facing.cu"
#include "ghosts.cu"
#include "violated_set.cu"
#include "view_culling.cu"
#include "pair_search.cu"
#include "proximity.cu"

#include "vertex_terms.cu"
#include "membrane.cu"
#include "bending.cu"
#include "folding.cu"
#include "contacts.cu"
#include "ties.cu"
#include "matrix_pattern.cu"
#include "assembly.cu"

#include "smoother.cu"
#include "coarse_space.cu"
#include "conjugate_gradients.cu"
#include "integrator.cu"

#include "continuous_detection.cu"
#include "projection.cu"
#include "impact_zones.cu"

#include "skin_search.cu"
#include "springs_schemes.cu"
#include "springs_impulses.cu"
