import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Quaterniond;
import org.toile.app.Toile;
import org.toile.app.files.Json;
import org.toile.avatars.rig.Pose;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;

/** For scripts/check-exports: writes each built-in pose of an avatar, as its joints' turns and as Toile skins it. */
public class SkinnedPoses {
    public static void main(String[] arguments) throws IOException {
        Rig rig = new Rig(Toile.avatar(arguments[0]));
        List<Json> poses = Pose.BUILT_IN.stream().map(pose -> posed(rig, pose)).toList();
        Json all = new Json().with("standing", list(rig.avatar().mesh().positions())).with("poses", poses);
        Files.writeString(Path.of(arguments[1]), all.text());
    }

    private static Json posed(Rig rig, Pose pose) {
        Posture posture = pose.on(rig);
        List<List<Double>> turns = Segment.ALL.stream()
                .map(posture::atJoint)
                .map((Quaterniond turn) -> list(turn.w, turn.x, turn.y, turn.z))
                .toList();
        return new Json()
                .with("name", pose.name())
                .with("turns", turns)
                .with("shift", list(posture.shift().x(), posture.shift().y(), posture.shift().z()))
                .with("skinned", list(rig.skinned(rig.frames(posture))));
    }

    private static List<Double> list(double... values) {
        return Arrays.stream(values).boxed().toList();
    }
}
