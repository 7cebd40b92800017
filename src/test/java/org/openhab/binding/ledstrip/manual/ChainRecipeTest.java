package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.ChainRig;

/** The recipe for one light on a bus and a WLED controller, whose devices are replaced by virtual ones. */
class ChainRecipeTest {
    private static final Pattern THING =
            Pattern.compile("(?m)^(?:Bridge|Thing) +ledstrip:(strip|chain):(\\w+) +\"[^\"]+\" +\\[(.*)]$");

    private final Section recipe = Section.of("chain.md", "A bus and a WLED controller as one light");

    private static String words(String parameters) {
        return Section.pairs(parameters).entrySet().stream()
                .map(pair -> pair.getKey() + "=" + pair.getValue().replace(" ", ""))
                .collect(Collectors.joining(" "));
    }

    private static int brightest(List<Integer> picture) {
        return IntStream.range(0, picture.size() / 3)
                .boxed()
                .max(Comparator.comparing(
                        led -> picture.get(led * 3) + picture.get(led * 3 + 1) + picture.get(led * 3 + 2)))
                .orElseThrow();
    }

    @Test
    void oneCometRunsAlongBothWithoutAJump() {
        ChainRig rig = new ChainRig();
        THING.matcher(recipe.text()).results().forEach(thing -> {
            if (thing.group(1).equals("strip")) {
                rig.strip(thing.group(2) + " " + words(thing.group(3)));
            } else {
                rig.chain(words(thing.group(3)));
            }
        });
        Pattern.compile("`(\\S+)` to (?:the chain's|its) `(\\S+)`")
                .matcher(recipe.text())
                .results()
                .forEach(command -> rig.send("all " + command.group(2) + " " + command.group(1)));

        assertThat(rig.pass(1000).picture()).hasSize(800 * 3);
        assertThat(rig.reads("all effect")).isEqualTo("comet");
        List<Integer> heads = new ArrayList<>();
        for (int frame = 0; frame < 300; frame++) {
            heads.add(brightest(rig.pass(50).picture()));
        }
        List<Integer> overTheJoint = IntStream.range(1, heads.size())
                .filter(at -> heads.get(at - 1) < 500 && heads.get(at) >= 500)
                .mapToObj(at -> heads.get(at) - heads.get(at - 1))
                .toList();
        assertThat(overTheJoint).isNotEmpty().allMatch(step -> step < 30);
        assertThat(heads).anyMatch(head -> head < 50).anyMatch(head -> head > 750);
    }
}
