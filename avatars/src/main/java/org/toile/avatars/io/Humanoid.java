package org.toile.avatars.io;

import de.javagl.jgltf.model.NodeModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Side;
import org.toile.avatars.rig.Segment;

/** Which of a file's bones stand for Toile's segments. Names find the limbs, and the tree finds the trunk between them. */
final class Humanoid {
    /** The usual names of each limb's three bones. A later group is used only if no bone has a name of an earlier one. */
    private static final List<String> ARM =
            List.of("upperarm uparm shldr, arm, shoulder", "forearm lowerarm, elbow", "hand, wrist");

    private static final List<String> LEG =
            List.of("thigh upperleg upleg, hip, leg", "shin calf lowerleg, knee, leg", "foot, ankle");

    /** Where the spine and the chest begin, as shares of the way from the hips to the shoulders. */
    private static final double LOINS = 0.25;

    private static final double RIBS = 0.55;

    final Armature armature;

    private final Map<Segment, NodeModel> joints = new EnumMap<>(Segment.class);
    private final Map<Segment, NodeModel> leaders = new EnumMap<>(Segment.class);

    /** Throws {@link AvatarException} with the joints that are missing. */
    Humanoid(Armature armature) {
        this.armature = armature;
        for (Side side : Side.values()) {
            findLimb(side, Segment.arm(side), ARM, "arm");
            findLimb(side, Segment.leg(side), LEG, "leg");
        }
        List<String> missing = Segment.ALL.stream()
                .filter(segment -> segment.side != null && !joints.containsKey(segment))
                .map(Segment::words)
                .toList();
        if (!missing.isEmpty()) {
            throw missing(String.join(", ", missing));
        }
        findHead(findTrunk());
    }

    /** The bone at which a segment begins. */
    NodeModel joint(Segment segment) {
        return Objects.requireNonNull(joints.get(segment));
    }

    /** The bone that a segment turns with: the last of the chest's several bones, and the skull rather than the neck. */
    NodeModel leader(Segment segment) {
        return leaders.getOrDefault(segment, joint(segment));
    }

    /** At rest, in the file's units and axes. */
    Vector3d position(Segment segment) {
        return armature.position(joint(segment));
    }

    Vector3d between(Segment left, Segment right) {
        return position(left).lerp(position(right), 0.5);
    }

    /** The segment that a node moves with. Whatever hangs from none of them goes with the pelvis. */
    Segment owner(NodeModel node) {
        Segment owner = Segment.PELVIS;
        for (NodeModel step : Armature.lineage(node)) {
            for (Segment segment : Segment.ALL) {
                owner = joint(segment).equals(step) ? segment : owner;
            }
        }
        return owner;
    }

    private void findLimb(Side side, List<Segment> limb, List<String> names, String plainName) {
        List<NodeModel> numbered = armature.named(side, plainName);
        List<NodeModel> found = new ArrayList<>();
        for (int i = 0; i < limb.size(); i++) {
            Segment segment = limb.get(i);
            Arrays.stream(names.get(i).split(", "))
                    .flatMap(group -> armature.named(side, group.split(" ")).stream())
                    .filter(node -> !found.contains(node))
                    .findFirst()
                    .ifPresent(node -> {
                        found.add(node);
                        joints.put(segment, node);
                    });
        }
        // Bones that are only numbered, as in arm_1 to arm_4: the limb's own two are the longest in a row.
        if (found.size() < limb.size() && numbered.size() >= limb.size()) {
            int first = IntStream.range(0, numbered.size() - 2)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.min(
                            span(numbered.get(i), numbered.get(i + 1)),
                            span(numbered.get(i + 1), numbered.get(i + 2)))))
                    .orElseThrow();
            for (int i = 0; i < limb.size(); i++) {
                joints.put(limb.get(i), numbered.get(first + i));
            }
        }
    }

    /** Returns the bone that both arms hang from. */
    private NodeModel findTrunk() {
        List<NodeModel> toLegs = shared(Segment.LEFT_THIGH, Segment.RIGHT_THIGH);
        List<NodeModel> named = armature.named(null, "hips", "pelvis", "hip").stream()
                .filter(toLegs::contains)
                .toList();
        if (toLegs.isEmpty()) {
            throw missing("pelvis");
        }
        NodeModel pelvis = last(named.isEmpty() ? toLegs : named);
        List<NodeModel> back = shared(Segment.LEFT_UPPER_ARM, Segment.RIGHT_UPPER_ARM).stream()
                .filter(node -> !toLegs.contains(node))
                .toList();
        if (back.isEmpty()) {
            throw missing("spine");
        }
        NodeModel spine = nearest(back.subList(0, Math.max(1, back.size() - 1)), LOINS);
        joints.put(Segment.PELVIS, pelvis);
        joints.put(Segment.SPINE, spine);
        joints.put(
                Segment.CHEST,
                nearest(back.subList(Math.min(back.indexOf(spine) + 1, back.size() - 1), back.size()), RIBS));
        leaders.put(Segment.CHEST, last(back));
        return last(back);
    }

    private void findHead(NodeModel chest) {
        // Biped hangs the arms from the neck, which is then the chest here.
        List<NodeModel> above = armature.named(null, "neck", "head").stream()
                .filter(node -> !Armature.lineage(chest).contains(node))
                .toList();
        NodeModel neck = above.stream()
                .findFirst()
                .or(() -> chest.getChildren().stream()
                        .filter(armature::isCentral)
                        .max(Comparator.comparingDouble(node -> span(node, joint(Segment.PELVIS)))))
                .orElseThrow(() -> missing("head"));
        joints.put(Segment.HEAD, neck);
        armature.named(null, "head").stream().findFirst().ifPresent(head -> leaders.put(Segment.HEAD, head));
    }

    private NodeModel nearest(List<NodeModel> bones, double share) {
        Vector3d goal = between(Segment.LEFT_THIGH, Segment.RIGHT_THIGH)
                .lerp(between(Segment.LEFT_UPPER_ARM, Segment.RIGHT_UPPER_ARM), share);
        return Collections.min(bones, Comparator.comparingDouble(node -> goal.distance(armature.position(node))));
    }

    private List<NodeModel> shared(Segment left, Segment right) {
        return Armature.lineage(joint(left)).stream()
                .filter(Armature.lineage(joint(right))::contains)
                .toList();
    }

    private double span(NodeModel from, NodeModel to) {
        return armature.position(from).distance(armature.position(to));
    }

    private static NodeModel last(List<NodeModel> nodes) {
        return nodes.get(nodes.size() - 1);
    }

    private static AvatarException missing(String joints) {
        return new AvatarException("its skeleton is missing joints: found no " + joints
                + "; give the bones the usual names, such as LeftUpperArm or thigh.L");
    }
}
