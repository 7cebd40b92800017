package org.openhab.binding.ledstrip.internal.output.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Keeps one processor busy until it is ended, which makes a board raise its clocks. */
@NonNullByDefault
final class ProcessorLoad implements BusMeter.Load {
    private volatile boolean isOver;

    private ProcessorLoad() {}

    static ProcessorLoad start() {
        ProcessorLoad load = new ProcessorLoad();
        Thread thread = new Thread(load::spin, "ledstrip-measure");
        thread.setDaemon(true);
        thread.start();
        return load;
    }

    private void spin() {
        while (!isOver) {
            Thread.onSpinWait();
        }
    }

    @Override
    public void end() {
        isOver = true;
    }
}
