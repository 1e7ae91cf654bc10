"""Run inside Blender: imports each OBJ file named after `--` and compares what arrives with the file."""

import sys
from pathlib import Path

import bpy


def values(file: Path, keyword: str) -> list[str]:
    lines = file.read_text(encoding="utf-8").splitlines()
    return [line[len(keyword) + 1 :] for line in lines if line.startswith(keyword + " ")]


def check(file: Path) -> None:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.wm.obj_import(filepath=str(file))
    (mesh,) = bpy.data.meshes
    library = file.with_name(values(file, "mtllib")[0])
    assert len(mesh.polygons) == len(values(file, "f")), "faces were lost"
    assert {material.name for material in mesh.materials} == set(values(library, "newmtl")), "materials differ"

    first_corner = values(file, "f")[0].split()[0]
    written = values(file, "vt")[int(first_corner.split("/")[1]) - 1].split()
    assert all(abs(float(a) - b) < 1e-5 for a, b in zip(written, mesh.uv_layers[0].data[0].uv)), "UVs differ"

    nodes = [node for material in mesh.materials for node in material.node_tree.nodes]
    images = [node.image for node in nodes if node.type == "TEX_IMAGE" and node.image.size[0] > 0]
    repeats = sorted(node.inputs["Scale"].default_value[0] for node in nodes if node.type == "MAPPING")
    wanted = sorted(float(line.split()[1]) for line in values(library, "map_Kd"))
    assert len(images) == len(repeats) == len(wanted), "a print did not load"
    assert all(abs(a - b) < 1e-4 for a, b in zip(repeats, wanted)), "a print lost its scale"
    print(f"{file.name}: {len(mesh.polygons)} faces, {len(mesh.materials)} materials, {len(images)} prints")


for name in sys.argv[sys.argv.index("--") + 1 :]:
    check(Path(name).resolve())
