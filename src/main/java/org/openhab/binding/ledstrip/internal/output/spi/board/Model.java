package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One Raspberry Pi product, from the tables in Raspberry Pi's documentation.
 *
 * @param type bits 4 to 11 of its revision codes
 * @param newestRevision the highest bits 0 to 3 that we know of
 * @param treeName its name in the device tree, after {@code raspberrypi,}
 * @param filters the sections of {@code config.txt} that it reads
 */
@NonNullByDefault
record Model(String name, Board board, int type, int newestRevision, String treeName, List<String> filters) {
    private static final Set<Integer> TYPES_WITH_BLUETOOTH = Set.of(0x08, 0x0c, 0x0d, 0x0e, 0x11, 0x12, 0x13);

    /** The commonest of each board comes first. */
    private static final List<Model> ALL = List.of(
            row("1 Model B+", Board.PI1, 0x03, 2, "model-b-plus", "pi1"),
            row("1 Model A", Board.PI1, 0x00, 2, "model-a", "pi1"),
            row("1 Model B", Board.PI1, 0x01, 2, "model-b", "pi1"),
            row("1 Model A+", Board.PI1, 0x02, 1, "model-a-plus", "pi1"),
            row("Compute Module 1", Board.PI1, 0x06, 1, "compute-module", "pi1", "cm1"),
            row("2 Model B", Board.PI1, 0x04, 2, "2-model-b", "pi2"),
            row("3 Model B", Board.PI3, 0x08, 3, "3-model-b", "pi3"),
            row("3 Model B+", Board.PI3, 0x0d, 4, "3-model-b-plus", "pi3", "pi3+"),
            row("3 Model A+", Board.PI3, 0x0e, 1, "3-model-a-plus", "pi3", "pi3+"),
            row("Compute Module 3", Board.PI3, 0x0a, 0, "3-compute-module", "pi3", "cm3"),
            row("Compute Module 3+", Board.PI3, 0x10, 0, "3-plus-compute-module", "pi3", "pi3+", "cm3+"),
            row("Zero", Board.PI3, 0x09, 3, "model-zero", "pi0"),
            row("Zero W", Board.PI3, 0x0c, 1, "model-zero-w", "pi0", "pi0w"),
            row("Zero 2 W", Board.PI3, 0x12, 0, "model-zero-2-w", "pi0", "pi0w", "pi02"),
            row("4 Model B", Board.PI4, 0x11, 5, "4-model-b", "pi4"),
            row("400", Board.PI4, 0x13, 1, "400", "pi4", "pi400"),
            row("Compute Module 4", Board.PI4, 0x14, 1, "4-compute-module", "pi4", "cm4"),
            row("Compute Module 4S", Board.PI4, 0x15, 0, "4s-compute-module", "pi4", "cm4s"),
            row("5", Board.PI5, 0x17, 1, "5-model-b", "pi5"),
            row("500", Board.PI5, 0x19, 0, "500", "pi5", "pi500"),
            row("Compute Module 5", Board.PI5, 0x18, 0, "5-compute-module", "pi5", "cm5"),
            row("Compute Module 5 Lite", Board.PI5, 0x1a, 0, "5-compute-module", "pi5", "cm5"));

    private static Model row(String name, Board board, int type, int revision, String treeName, String... filters) {
        return new Model("Raspberry Pi " + name, board, type, revision, treeName, List.of(filters));
    }

    static Optional<Model> ofType(int type) {
        return ALL.stream().filter(model -> model.type == type).findFirst();
    }

    /** The model that one of a device tree's {@code compatible} names stands for. */
    static Optional<Model> ofCompatible(List<String> names) {
        return ALL.stream()
                .filter(model -> names.contains("raspberrypi," + model.treeName)
                        || names.contains("raspberrypi," + model.treeName + "-rev2"))
                .findFirst();
    }

    /** A stand-in for when only the board is known. */
    static Model typicalOf(Board board) {
        Model first =
                ALL.stream().filter(model -> model.board == board).findFirst().orElseThrow();
        return new Model(board.label(), board, first.type, first.newestRevision, first.treeName, first.filters);
    }

    boolean hasBluetooth() {
        return TYPES_WITH_BLUETOOTH.contains(type);
    }
}
