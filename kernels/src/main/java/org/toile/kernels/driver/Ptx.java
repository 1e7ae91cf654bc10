package org.toile.kernels.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kernels as scripts/generate-ptx compiled them. */
record Ptx(String text) {

    private static final Pattern TARGET = Pattern.compile("\\.target sm_(\\d+)");
    private static final Pattern PARAMETER = Pattern.compile("\\.[bsuf](\\d+) [^,\\[]+(?:\\[(\\d+)])?");

    static Ptx packed() {
        try (InputStream stream = Ptx.class.getResourceAsStream("toile.ptx")) {
            if (stream == null) {
                throw new DeviceException("this build has no CUDA kernels");
            }
            return new Ptx(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new DeviceException("the CUDA kernels cannot be read", e);
        }
    }

    /** The oldest compute capability that can run it: 75 for 7.5. */
    int capability() {
        return Integer.parseInt(find(TARGET).group(1));
    }

    /** The size of each of a kernel's parameters. */
    int[] parameterBytes(String kernel) {
        return PARAMETER
                .matcher(find(Pattern.compile("\\.entry " + kernel + "\\(([^)]*)"))
                        .group(1))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1))
                        / 8
                        * (found.group(2) == null ? 1 : Integer.parseInt(found.group(2))))
                .toArray();
    }

    private Matcher find(Pattern pattern) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            throw new DeviceException("the CUDA kernels lack " + pattern);
        }
        return matcher;
    }
}
