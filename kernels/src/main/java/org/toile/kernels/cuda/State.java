package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.Obstacle;
import org.toile.sim.cpu.Constants;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.model.ClothModel;

/** What the stages of a step share. Positions, triangles and marks hold the cloth's first, then the obstacle's. */
final class State implements Struct {
    final Workspace gpu;
    final ClothModel model;
    final Obstacle obstacle;
    final int clothCount;
    final int pointCount;
    final double obstacleThickness;
    final Reduction reduction;
    final Sorter sorter;
    final Tally tally;

    /** Where the step begins. */
    final DeviceArray start;
    /** Where it will end, as far as is known. */
    final DeviceArray end;
    /** How each vertex moved in the last step. */
    final DeviceArray moved;

    final DeviceArray velocity;
    final DeviceArray tangled;
    final DeviceArray mass;
    final DeviceArray triangles;
    final Struct cornersOfVertex;
    /** For a kernel that can do without its array of marks. */
    final DeviceArray noMarks;

    private final List<Object> fields;

    State(Workspace gpu, ClothModel model, Obstacle obstacle) {
        this.gpu = gpu;
        this.model = model;
        this.obstacle = obstacle;
        clothCount = model.vertexCount;
        reduction = new Reduction(gpu);
        tally = new Tally(gpu);
        sorter = new Sorter(gpu, clothCount);
        IndexedMesh mesh = obstacle.mesh();
        double[] fixed = mesh == null ? new double[0] : mesh.positions();
        pointCount = clothCount + fixed.length / 3;
        obstacleThickness = obstacle.field() == null ? Constants.SKIN : Constants.BACKSTOP;
        start = gpu.vectors().resize(pointCount).clear();
        ofObstacle(start).set(fixed);
        end = gpu.vectors().resize(pointCount).copy(start);
        moved = gpu.vectors().resize(pointCount).clear();
        velocity = gpu.vectors().resize(clothCount).clear();
        tangled = gpu.flags().resize(pointCount).clear();
        noMarks = gpu.flags();
        mass = gpu.doubles().set(model.mass);
        IntStream obstacleCorners = mesh == null ? IntStream.empty() : Arrays.stream(mesh.topology().triangles);
        triangles = gpu.ints()
                .set(IntStream.concat(Arrays.stream(model.topology.triangles), obstacleCorners.map(v -> v + clothCount))
                        .toArray());
        Incidence corners = model.topology.cornersOfVertex;
        cornersOfVertex = Struct.of(gpu.ints().set(corners.start()), gpu.ints().set(corners.places()));
        fields = List.of(
                start,
                end,
                moved,
                velocity,
                tangled,
                mass,
                gpu.doubles().set(model.area),
                gpu.doubles().set(model.friction),
                gpu.doubles().set(model.thickness),
                triangles,
                cornersOfVertex,
                obstacleThickness,
                clothCount);
    }

    DeviceArray ofCloth(DeviceArray perVertex) {
        return perVertex.slice(0, clothCount);
    }

    DeviceArray ofObstacle(DeviceArray perVertex) {
        return perVertex.slice(clothCount, pointCount - clothCount);
    }

    /** Sets each vector of {@code result} to p a + q b. */
    void combine(DeviceArray result, double p, DeviceArray a, double q, DeviceArray b) {
        gpu.launch("combine", result.size(), result, p, a, q, b);
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
