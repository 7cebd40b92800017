package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Which board this is.
 *
 * @param model empty if it is no Pi that we can place
 * @param isCertain false if the model or its revision is new to us, and so is a guess
 * @param evidence what the machine calls itself, for a message
 * @param serial as {@code /proc/cpuinfo} has it, or empty
 */
@NonNullByDefault
record Identity(Optional<Model> model, boolean isCertain, String evidence, String serial) {
    /** In the order of bits 12 to 15 of a revision code. */
    private static final List<Processor> PROCESSORS = List.of(
            new Processor("brcm,bcm2835", Board.PI1),
            new Processor("brcm,bcm2836", Board.PI1),
            new Processor("brcm,bcm2837", Board.PI3),
            new Processor("brcm,bcm2711", Board.PI4),
            new Processor("brcm,bcm2712", Board.PI5));

    private record Processor(String treeName, Board board) {}

    /** A container hides the device tree, which leaves the revision code. */
    static Identity detect(SystemFiles files) {
        String cpuinfo = files.text("/proc/cpuinfo").orElse("");
        List<String> tree = files.text("/proc/device-tree/compatible").stream()
                .flatMap(text -> Stream.of(text.strip().split("\0")))
                .filter(name -> !name.isEmpty())
                .toList();
        boolean mayBePi = tree.isEmpty()
                || tree.stream().anyMatch(name -> name.startsWith("raspberrypi,") || name.startsWith("brcm,"));
        String code = mayBePi ? field(cpuinfo, "Revision") : "";
        Optional<Revision> revision = Revision.parse(code, field(cpuinfo, "Hardware"));

        Optional<Model> named = Model.ofCompatible(tree).or(() -> revision.flatMap(Revision::model));
        Optional<Model> model = named.or(
                () -> boardOf(tree).or(() -> revision.flatMap(Revision::board)).map(Model::typicalOf));
        String evidence = Stream.concat(tree.stream(), revision.map(known -> "revision " + code).stream())
                .collect(Collectors.joining(" "));
        boolean isCertain = named.isPresent() && revision.map(Revision::isKnown).orElse(true);
        return new Identity(model, isCertain, evidence, field(cpuinfo, "Serial"));
    }

    /** The user's word settles the board. The detected model still stands if it is one of that board. */
    Identity as(Board board) {
        Model chosen = model.filter(found -> found.board() == board).orElseGet(() -> Model.typicalOf(board));
        return new Identity(Optional.of(chosen), true, evidence, serial);
    }

    private static Optional<Board> boardOf(List<String> tree) {
        if (tree.stream().anyMatch(name -> name.startsWith("raspberrypi,model-zero"))) {
            return Optional.of(Board.PI3);
        }
        return PROCESSORS.stream()
                .filter(processor -> tree.contains(processor.treeName()))
                .map(Processor::board)
                .findFirst();
    }

    private static String field(String cpuinfo, String name) {
        Matcher line = Pattern.compile("^" + name + "[ \t]*:[ \t]*(\\S+)", Pattern.MULTILINE)
                .matcher(cpuinfo);
        return line.find() ? line.group(1) : "";
    }

    /** The fields of a revision code. */
    private record Revision(int processor, int type, int number) {
        private static final Pattern CODE = Pattern.compile("\\p{XDigit}{4,8}");
        private static final int HAS_FIELDS = 1 << 23;
        private static final int MODEL_B = 0x01;

        static Optional<Revision> parse(String code, String hardware) {
            if (!CODE.matcher(code).matches()) {
                return Optional.empty();
            }
            int bits = Integer.parseUnsignedInt(code, 16);
            if ((bits & HAS_FIELDS) != 0) {
                return Optional.of(new Revision((bits >> 12) & 0xF, (bits >> 4) & 0xFF, bits & 0xF));
            }
            // The first Pis were simply numbered from 2 to 0x15, as other makers' boards still are.
            boolean isFirstPi = hardware.startsWith("BCM") && (bits & 0xFFFF) >= 0x02 && (bits & 0xFFFF) <= 0x15;
            return isFirstPi ? Optional.of(new Revision(0, MODEL_B, 0)) : Optional.empty();
        }

        Optional<Board> board() {
            return PROCESSORS.stream().skip(processor).map(Processor::board).findFirst();
        }

        Optional<Model> model() {
            return board().flatMap(known -> Model.ofType(type));
        }

        boolean isKnown() {
            return model().filter(model -> number <= model.newestRevision()).isPresent();
        }
    }
}
