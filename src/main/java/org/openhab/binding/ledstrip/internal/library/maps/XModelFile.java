package org.openhab.binding.ledstrip.internal.library.maps;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.TextFile;

/** Reads a custom model that xLights has exported: a grid, perhaps in layers, with an LED's number in some cells. */
@NonNullByDefault
final class XModelFile {
    static final String ENDING = ".xmodel";

    private static final String CELLS = "CustomModel";
    private static final String LIST = "CustomModelCompressed";
    private static final int MOST_A_SIDE = 100_000;
    private static final Pattern CELL = Pattern.compile("([^,;|]*)([,;|]|$)");

    /** By LED, counted from 0: the sums of its cells' columns, rows and layers, and how many cells it has. */
    private final SortedMap<Integer, double[]> sums = new TreeMap<>();

    private XModelFile() {}

    static boolean isOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).strip().endsWith(ENDING);
    }

    static LedMap read(Path file) {
        byte[] bytes = TextFile.bytes(file, Limits.MODEL_BYTES);
        try {
            return new XModelFile().parse(bytes);
        } catch (XMLStreamException malformed) {
            throw new InvalidInputException(Message.of("xmodel-file.cut-off-not", Quote.of(file)), malformed);
        } catch (InvalidInputException bad) {
            throw new InvalidInputException(Message.joined(Quote.of(file), ": ", Message.in(bad)), bad);
        }
    }

    private LedMap parse(byte[] bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
        // What follows the model's own element are its faces and submodels.
        while (sums.isEmpty() && xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                readList(Objects.requireNonNullElse(xml.getAttributeValue(null, LIST), ""));
                readCells(sums.isEmpty() ? Objects.requireNonNullElse(xml.getAttributeValue(null, CELLS), "") : "");
            }
        }
        if (sums.isEmpty()) {
            throw new InvalidInputException(Message.of("xmodel-file.no-custom-model"));
        }
        int[] leds = sums.keySet().stream().mapToInt(Integer::intValue).toArray();
        // An LED with several cells is at their middle.
        double[][] points = sums.values().stream()
                .map(sum -> new double[] {sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]})
                .toArray(double[][]::new);
        return new LedMap.OfPoints(Layout.standing(points, leds));
    }

    /** Each entry is a node, its row, its column and perhaps its layer. */
    private void readList(String list) {
        Pattern.compile(";")
                .splitAsStream(list)
                .filter(entry -> !entry.isBlank())
                .forEach(entry -> {
                    String[] numbers = entry.split(",", 5);
                    if (numbers.length != 3 && numbers.length != 4) {
                        throw new InvalidInputException(Message.of("xmodel-file.not-node-row", Quote.of(entry)));
                    }
                    add(numbers[0], place(numbers[2]), place(numbers[1]), numbers.length == 4 ? place(numbers[3]) : 0);
                });
    }

    private static int place(String typed) {
        return Numbers.whole("a node's place", typed, 0, MOST_A_SIDE);
    }

    private void readCells(String cells) {
        int column = 0;
        int row = 0;
        int layer = 0;
        for (Matcher cell = CELL.matcher(cells); cell.find(); ) {
            add(cell.group(1), column, row, layer);
            String end = cell.group(2);
            column = end.equals(",") ? column + 1 : 0;
            row = end.equals("|") ? 0 : end.equals(";") ? row + 1 : row;
            layer += end.equals("|") ? 1 : 0;
        }
    }

    /** Nodes count from 1, and a cell without one is empty, 0 or -1. */
    private void add(String typed, int column, int row, int layer) {
        int node = typed.isBlank() ? 0 : Numbers.whole("a node's number", typed, -1, Limits.CHAIN_LEDS);
        if (node > 0) {
            double[] sum = sums.computeIfAbsent(node - 1, unused -> new double[4]);
            sum[0] += column;
            sum[1] += row;
            sum[2] += layer;
            sum[3]++;
        }
    }
}
