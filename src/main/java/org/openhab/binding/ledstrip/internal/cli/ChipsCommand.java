package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonArray;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipFile;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chips}: the chips that can be chosen. */
@Command(name = "chips", description = "Lists the chips that a strip can have.")
@NonNullByDefault
final class ChipsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ChipOptions chips;

    @Option(names = "--json", description = "Print a JSON array with every figure. Each entry is a valid chip file.")
    private boolean json;

    @Override
    public Integer call() {
        List<Chip> all = chips.catalog().all();
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            JsonArray array = new JsonArray();
            all.forEach(chip -> array.add(ChipFile.toJson(chip)));
            out.println(JsonText.write(array));
        } else {
            printTable(all, out);
        }
        return 0;
    }

    private static void printTable(List<Chip> all, PrintWriter out) {
        int idWidth = all.stream().mapToInt(chip -> chip.id().length()).max().orElseThrow();
        String row = "%-" + idWidth + "s  %-6s  %-10s  %-10s  %4s  %s%n";
        out.printf(row, "chip", "order", "T0H ns", "T1H ns", "mA", "description");
        for (Chip chip : all) {
            out.printf(
                    row,
                    chip.id(),
                    chip.colorOrder(),
                    chip.isClocked() ? "clock line" : chip.windows().t0h(),
                    chip.isClocked() ? "" : chip.windows().t1h(),
                    Numbers.format(chip.currents().colorMilliamps()),
                    chip.description());
        }
    }
}
