"""Run inside Blender, after `--`: RIGGED.glb POSES.json ANIMATED.glb FRAMES_FOLDER FPS.

Poses the rigged model and plays the animated one, and compares Blender's vertices with Toile's.
"""

import json
import sys
from pathlib import Path

import bpy
import numpy as np
from mathutils import Quaternion, Vector, kdtree

# The glTF importer of Blender 3.4 uses a name that NumPy 1.24 dropped.
if "bool" not in vars(np):
    np.bool = bool

# In the order of the turns that SkinnedPoses.java writes.
JOINTS = (
    ["Hips", "Spine", "Chest", "Head"]
    + [side + part for side in ("Left", "Right") for part in ("UpperArm", "LowerArm", "Hand")]
    + [side + part for side in ("Left", "Right") for part in ("UpperLeg", "LowerLeg", "Foot")]
)
POSE_TOLERANCE_MM = 1
FRAME_TOLERANCE_MM = 0.1


def z_up(values: list[float]) -> np.ndarray:
    return np.array(values, dtype=float).reshape(-1, 3)[:, [0, 2, 1]] * [1, -1, 1]


def load(file: str, fps: int = 24) -> list[bpy.types.Object]:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.context.scene.render.fps = fps
    bpy.ops.import_scene.gltf(filepath=str(Path(file).resolve()))
    return [part for part in bpy.context.scene.objects if part.type == "MESH" and part.data.materials]


def shown(parts: list[bpy.types.Object]) -> np.ndarray:
    graph = bpy.context.evaluated_depsgraph_get()
    evaluated = [part.evaluated_get(graph) for part in parts]
    return np.array([part.matrix_world @ vertex.co for part in evaluated for vertex in part.data.vertices])


def counterparts(points: np.ndarray, among: np.ndarray) -> list[int]:
    """Importing renumbers the vertices, so each is known again by its place."""
    tree = kdtree.KDTree(len(among))
    for index, point in enumerate(among):
        tree.insert(point, index)
    tree.balance()
    return [tree.find(point)[1] for point in points]


def furthest_mm(first: np.ndarray, second: np.ndarray) -> float:
    return 1000 * float(np.linalg.norm(first - second, axis=1).max())


def check_poses(file: str, poses_file: str) -> None:
    parts = load(file)
    (armature,) = [part for part in bpy.context.scene.objects if part.type == "ARMATURE"]
    for part in parts:
        (modifier,) = part.modifiers
        modifier.use_deform_preserve_volume = True
    body = [part for part in parts if part.name == "avatar"]
    toile = json.loads(Path(poses_file).read_text(encoding="utf-8"))
    order = counterparts(shown(body), z_up(toile["standing"]))
    for pose in toile["poses"]:
        for name, (w, x, y, z) in zip(JOINTS, pose["turns"], strict=True):
            bone = armature.pose.bones[name]
            rest = bone.bone.matrix_local.to_quaternion()
            bone.rotation_quaternion = rest.inverted() @ Quaternion((w, x, -z, y)) @ rest
            if bone.parent is None:
                bone.location = rest.inverted() @ Vector(z_up(pose["shift"])[0])
        error = furthest_mm(shown(body), z_up(pose["skinned"])[order])
        print(f"{file}: {pose['name']} is within {error:.4f} mm of Toile's skin at {len(order)} vertices")
        assert error < POSE_TOLERANCE_MM, "Blender skins the pose differently"


def positions(obj: Path) -> np.ndarray:
    lines = obj.read_text(encoding="utf-8").splitlines()
    return z_up([float(number) for line in lines if line.startswith("v ") for number in line.split()[1:]])


def check_frames(file: str, folder: str, fps: int) -> None:
    parts = load(file, fps)
    frames = [positions(obj) for obj in sorted(Path(folder).glob("frame_*.obj"))]
    bpy.context.scene.frame_set(0)
    order = counterparts(shown(parts), frames[0])
    assert len(set(order)) > 0.8 * len(frames[0]), "parts were lost"
    error = 0.0
    for number, frame in enumerate(frames):
        bpy.context.scene.frame_set(number)
        error = max(error, furthest_mm(shown(parts), frame[order]))
    travel = max(furthest_mm(frames[0], frame) for frame in frames)
    print(f"{file}: {len(frames)} frames are within {error:.4f} mm of the OBJ files, and move by {travel:.0f} mm")
    assert travel > 10, "nothing moves"
    assert error < FRAME_TOLERANCE_MM, "Blender plays other frames than the OBJ files hold"


rigged, poses, animated, frames_folder, rate = sys.argv[sys.argv.index("--") + 1 :]
check_poses(rigged, poses)
check_frames(animated, frames_folder, int(rate))
