package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.input.stream.SenderFilter.AddressBlock;
import org.openhab.binding.ledstrip.internal.output.network.DdpTarget;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Seeded;

/** {@code device}, {@code streamAddress} and {@code streamSenders} as people type them. Nothing here opens a socket. */
class AddressesTest {
    private static final String[] PIECES = {
        "ddp://",
        "DDP://",
        "[",
        "]",
        ":",
        "::",
        "/",
        ".",
        ",",
        ";",
        " ",
        "%",
        "-",
        "_",
        "@",
        "\n",
        "\u0000",
        "é",
        "0",
        "1",
        "24",
        "255",
        "256",
        "4048",
        "99999999999",
        "fd00",
        "Wled",
        "10.0.0.1",
        "[::1]",
        "::ffff:"
    };

    @ParameterizedTest
    @CsvSource({
        "ddp://wled.local, wled.local, 4048, ddp://wled.local",
        "' DDP://WLED_2.Local:4048/ ', wled_2.local, 4048, ddp://wled_2.local",
        "ddp://192.168.1.50:4049, 192.168.1.50, 4049, ddp://192.168.1.50:4049",
        "ddp://[FD00::50], fd00::50, 4048, ddp://[fd00::50]",
        "ddp://[FE80::1%enP1]:65535, fe80::1%enP1, 65535, ddp://[fe80::1%enP1]:65535"
    })
    void aTargetIsReadAndWrittenClean(String typed, String host, int port, String clean) {
        assertThat(DdpTarget.parse(typed)).isEqualTo(new DdpTarget(host, port)).hasToString(clean);
    }

    @ParameterizedTest
    @CsvSource({
        "ddp://, neither a host name",
        "ddp://192.168.1, neither a host name",
        "ddp://192.168.1.256, neither a host name",
        "ddp://192.168.1.050, neither a host name",
        "ddp://me@pi, neither a host name",
        "ddp://[pi], neither a host name",
        "ddp://[1:2], neither a host name",
        "ddp://fd00::50, in brackets",
        "ddp://pi/strip, ddp://host:port",
        "ddp://pi:, ddp://host:port",
        "udp://pi, ddp://host:port",
        "ddp://pi:0, from 1 to 65535",
        "ddp://pi:65536, from 1 to 65535"
    })
    void aWrongTargetIsRefusedWithTheCure(String typed, String cure) {
        assertThatThrownBy(() -> DdpTarget.parse(typed))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cure);
    }

    private static StreamSettings input(String address, String senders) {
        return new StreamSettings(
                List.of(),
                StreamSettings.parseAddress("streamAddress", address),
                StreamSettings.parseSenders("streamSenders", senders));
    }

    @Test
    void inputsThatMeanTheSameAreEqual() {
        assertThat(input(" [FD00::1] ", " TV.local;10.0.0.0/8  10.0.0.7/32,, 10.0.0.7,"))
                .isEqualTo(new StreamSettings(List.of(), "fd00::1", List.of("10.0.0.0/8", "10.0.0.7", "tv.local")));
        assertThat(input(" ", " ")).isEqualTo(new StreamSettings(List.of(), "", List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "10.0.0.1:4048, '', with no port",
        "'', 10.0.0.0/33, streamSenders has '10.0.0.0/33'",
        "'', 10.0.0.*, streamSenders has '10.0.0.*'",
        "'', 10.0.0.1-20, streamSenders has '10.0.0.1-20'",
        "'', tv.local/24, streamSenders has 'tv.local/24'",
        "'', ;, streamSenders has ';'"
    })
    void aWrongInputNamesItsParameter(String address, String senders, String message) {
        assertThatThrownBy(() -> input(address, senders))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theListOfSendersHasALimit() {
        assertThatThrownBy(() -> input("", "pi,".repeat(101))).hasMessageContaining("at most 100");
    }

    @ParameterizedTest
    @CsvSource({
        "192.168.1.7, 192.168.1.7, true",
        "192.168.1.7, 192.168.1.6, false",
        "192.168.1.7/24, 192.168.1.255, true",
        "192.168.1.0/24, 192.168.0.255, false",
        "172.16.0.0/12, 172.31.255.255, true",
        "172.16.0.0/12, 172.32.0.0, false",
        "10.0.0.0/25, 10.0.0.128, false",
        "0.0.0.0/0, 203.0.113.9, true",
        "0.0.0.0/0, ::1, false",
        "fd00::/8, fdff::1, true",
        "[fd00::]/8, fc00::1, false"
    })
    void aBlockHoldsTheAddressesOfItsPrefix(String block, String address, boolean held) throws Exception {
        assertThat(AddressBlock.parse(block).orElseThrow().contains(InetAddress.getByName(address)))
                .isEqualTo(held);
    }

    @Test
    void anyTargetIsRefusedInOneLineOrReadsBackTheSame() {
        Seeded.forAll(3000, random -> {
            DdpTarget target;
            try {
                target = DdpTarget.parse("ddp://" + Seeded.jumble(random, 5, PIECES));
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).doesNotContain("\n", "\u0000");
                return;
            }
            assertThat(DdpTarget.parse(target.toString())).isEqualTo(target);
        });
    }

    @Test
    void anyInputIsRefusedInOneLineOrReadsBackTheSame() {
        Seeded.forAll(3000, random -> {
            StreamSettings input;
            try {
                input = input(Seeded.jumble(random, 1, PIECES), Seeded.jumble(random, 5, PIECES));
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).doesNotContain("\n", "\u0000");
                return;
            }
            assertThat(input(input.address(), String.join(",", input.senders())))
                    .isEqualTo(input);
        });
    }
}
