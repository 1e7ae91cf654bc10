package org.toile.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.toile.app.report.Lines;
import org.toile.patterns.print.CuttingList;
import org.toile.patterns.print.Paper;
import org.toile.patterns.print.PatternPdf.Printed;
import org.toile.patterns.print.PrintOptions;
import org.toile.patterns.print.PrintOptions.EdgeAllowance;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options for a pattern to cut from. */
final class PrintFlags {
    private static final String HEM = "--hem-allowance";

    @Option(names = "--paper", paramLabel = "a4|letter|a0", description = "The sheets of a PDF; default: a4.")
    private @Nullable Paper paper;

    @Option(names = "--add-allowance", paramLabel = "MM", description = "Seam allowance to add in a PDF or DXF.")
    private @Nullable Double allowance;

    @Option(
            names = HEM,
            paramLabel = "[PIECE:EDGE=]MM",
            description = "The allowance of the hems that have no depth of their own, or of one edge; may be repeated.")
    private List<String> hems = new ArrayList<>();

    @Option(names = "--whole-pieces", description = "Draws every piece of a PDF or DXF whole, with no folds or pairs.")
    private boolean wholePieces;

    static boolean isForCutting(Path output) {
        return Values.extension(output).matches("pdf|dxf");
    }

    /** Refuses those that would do nothing to this file. */
    PrintOptions options(Path output) {
        if (paper != null && !Values.extension(output).equals("pdf")) {
            throw new BadInput(output + ": --paper is for a .pdf");
        }
        if ((allowance != null || !hems.isEmpty() || wholePieces) && !isForCutting(output)) {
            throw new BadInput(output + ": --add-allowance, " + HEM + " and --whole-pieces are for a .pdf or a .dxf");
        }
        Double allHems = null;
        List<EdgeAllowance> edges = new ArrayList<>();
        for (String hem : hems) {
            int equals = hem.lastIndexOf('='), colon = hem.lastIndexOf(':', equals);
            if (equals < 0) {
                allHems = metres(hem);
            } else if (colon > 0) {
                edges.add(new EdgeAllowance(
                        hem.substring(0, colon), hem.substring(colon + 1, equals), metres(hem.substring(equals + 1))));
            } else {
                throw new BadInput(HEM + " is '" + hem + "', but must be MM or PIECE:EDGE=MM, such as sleeve:hem=20");
            }
        }
        double seams = Values.within("--add-allowance", Objects.requireNonNullElse(allowance, 0.0), 0, 100, " mm");
        return new PrintOptions(Objects.requireNonNullElse(paper, Paper.A4), seams / 1000, allHems, edges, wholePieces);
    }

    static Lines summary(CuttingList list, Printed printed) {
        Lines lines = new Lines().add(list.title() + ": " + Lines.count(list.size(), "pattern piece"));
        if (printed.sheets() > 0) {
            lines.add(
                    "paper",
                    Lines.count(printed.sheets(), "sheet") + " of "
                            + list.paper().title() + ", " + printed.columns() + " across and " + printed.rows()
                            + " down, after the overview");
        }
        printed.notes().forEach(note -> lines.add("note", note));
        return lines;
    }

    private static double metres(String millimetres) {
        try {
            return Values.within(HEM, Values.number(millimetres), 0, 200, " mm") / 1000;
        } catch (TypeConversionException e) {
            throw new BadInput(HEM + ": " + e.getMessage());
        }
    }
}
