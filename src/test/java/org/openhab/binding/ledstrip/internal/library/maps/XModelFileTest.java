package org.openhab.binding.ledstrip.internal.library.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

class XModelFileTest {
    @TempDir
    Path folder;

    private LedMap read(String xml) throws IOException {
        return MapFile.KIND.reader().apply("cane", Files.writeString(folder.resolve("Cane.XMODEL"), xml));
    }

    private Layout layOut(String attributes) throws IOException {
        return read("\uFEFF<?xml version=\"1.0\"?>\r\n<custommodel " + attributes + "><subModel/></custommodel>")
                .layOut(9, 0, Layout::line);
    }

    private static String places(Layout layout, int leds) {
        return IntStream.range(0, leds)
                .map(layout::pixelOf)
                .mapToObj(pixel -> pixel == Layout.NONE ? "-" : layout.column(pixel) + "," + layout.row(pixel))
                .collect(Collectors.joining(" "));
    }

    @Test
    void nodesCountFromOneAndRowsFromTheTopInBothForms() throws IOException {
        Layout cells = layOut("CustomModel='4,,3;,6,;1,,2'");
        assertThat(places(cells, 6)).isEqualTo("0,2 2,2 2,0 0,0 - 1,1");
        assertThat(layOut("CustomModel='' CustomModelCompressed='4,0,0;3,0,2;6,1,1;1,2,0;2,2,2'"))
                .isEqualTo(cells);
        assertThat(read("<m CustomModel='4,,3;,6,;1,,2'/>").highestLed()).isEqualTo(5);
    }

    @Test
    void aFullGridIsAPanelAndANodeWithSeveralCellsIsAtTheirMiddle() throws IOException {
        assertThat(layOut("CustomModel='1,2;4,3'")).isEqualTo(Layout.grid(2, new int[] {0, 1, 3, 2}));
        assertThat(places(layOut("CustomModel='1,2,1;3,,4'"), 4)).isEqualTo("1,0 1,0 0,1 2,1");
    }

    @Test
    void aDeepModelStaysUpright() throws IOException {
        Layout layers = layOut("CustomModel='1;|;|;|;2'");
        assertThat(layers.down(layers.pixelOf(0))).isZero();
        assertThat(layers.z(layers.pixelOf(1))).isEqualTo(1);
        assertThat(layOut("CustomModelCompressed='1,0,0,0;2,1,0,3'")).isEqualTo(layers);
    }

    @Test
    void anythingElseIsRefusedWithItsCause() {
        assertThatThrownBy(() -> read("<treemodel parm1='16'/>")).hasMessageContaining("Export as Custom");
        assertThatThrownBy(() -> read("<custommodel CustomModel='1,2")).hasMessageContaining("cut off");
        assertThatThrownBy(() -> layOut("CustomModel='1,999999'")).hasMessageContaining("131072");
        assertThatThrownBy(() -> read("<!DOCTYPE m [<!ENTITY a '1,2'>]><m CustomModel='&a;'/>"))
                .isInstanceOf(InvalidInputException.class);
    }
}
