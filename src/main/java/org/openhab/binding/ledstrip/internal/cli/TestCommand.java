package org.openhab.binding.ledstrip.internal.cli;

import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.render.compose.TestPattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lights the test pattern and says how to read it. */
@Command(
        name = "test",
        description = "Lights a pattern that shows the color order and the length.",
        sortOptions = false)
@NonNullByDefault
final class TestCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private StripOptions strip;

    @Override
    public Integer call() throws StripException {
        ColorOrder order = strip.colorOrder();
        strip.send(TestPattern.frame(strip.leds(), strip.format()));
        TestPattern.explanation(order.toString(), strip.leds())
                .forEach(command.commandLine().getOut()::println);
        return 0;
    }
}
