package org.openhab.binding.ledstrip.internal.output.spi;

import com.pi4j.boardinfo.model.BoardInfo;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.context.ContextConfig;
import com.pi4j.context.ContextProperties;
import com.pi4j.context.impl.DefaultContextProperties;
import com.pi4j.event.InitializedListener;
import com.pi4j.event.ShutdownListener;
import com.pi4j.platform.Platform;
import com.pi4j.platform.Platforms;
import com.pi4j.platform.impl.DefaultPlatforms;
import com.pi4j.provider.Provider;
import com.pi4j.provider.Providers;
import com.pi4j.provider.impl.DefaultProviders;
import com.pi4j.registry.Registry;
import com.pi4j.registry.impl.DefaultRegistry;
import com.pi4j.runtime.impl.DefaultRuntime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Pi4J's runtime without its board detection. Pi4J's own context and builder always run that, and it logs errors in a
 * container and on any board that Pi4J does not know.
 */
@NonNullByDefault
final class QuietContext implements Context {
    private final ContextConfig config;
    private final com.pi4j.runtime.Runtime runtime;

    QuietContext(ContextConfig config) {
        this.config = config;
        runtime = DefaultRuntime.newInstance(this);
        runtime.initialize();
    }

    @Override
    public ContextConfig config() {
        return config;
    }

    @Override
    public ContextProperties properties() {
        return DefaultContextProperties.newInstance(runtime.properties());
    }

    @Override
    public Providers providers() {
        return DefaultProviders.newInstance(runtime.providers());
    }

    @Override
    public Registry registry() {
        return DefaultRegistry.newInstance(runtime.registry());
    }

    @Override
    public Platforms platforms() {
        return DefaultPlatforms.newInstance(runtime.platforms());
    }

    /** Detects the board after all; nothing on our path asks. */
    @Override
    public BoardInfo boardInfo() {
        return BoardInfoHelper.current();
    }

    @Override
    public Future<?> submitTask(Runnable task) {
        return runtime.submitTask(task);
    }

    @Override
    public Context shutdown() {
        runtime.shutdown();
        return this;
    }

    @Override
    @SuppressWarnings({"rawtypes", "TypeParameterUnusedInFormals"}) // Pi4J's signature.
    public <T extends com.pi4j.io.IO> T shutdown(String id) {
        return runtime.registry().remove(id);
    }

    @Override
    public Future<Context> asyncShutdown() {
        return runtime.asyncShutdown();
    }

    @Override
    public boolean isShutdown() {
        return runtime.isShutdown();
    }

    @Override
    public Context addListener(ShutdownListener... listeners) {
        return runtime.addListener(listeners).context();
    }

    @Override
    public Context addListener(InitializedListener... listeners) {
        return runtime.addListener(listeners).context();
    }

    @Override
    public Context removeListener(ShutdownListener... listeners) {
        return runtime.removeListener(listeners).context();
    }

    @Override
    public Context removeListener(InitializedListener... listeners) {
        return runtime.removeListener(listeners).context();
    }

    @Override
    public Context removeAllShutdownListeners() {
        return runtime.removeAllShutdownListeners().context();
    }

    @Override
    public Context removeAllInitializedListeners() {
        return runtime.removeAllInitializedListeners().context();
    }

    /** Pi4J with our provider and nothing else: no plug-in that could put a mock in its place, and no shutdown hook. */
    record OneProviderConfig(SpidevProvider provider) implements ContextConfig {
        @Override
        @SuppressWarnings("rawtypes") // Pi4J's signature.
        public Collection<Provider> providers() {
            return List.of(provider);
        }

        @Override
        public Collection<Platform> platforms() {
            return List.of();
        }

        @Override
        public @Nullable String defaultPlatform() {
            return null;
        }

        @Override
        public boolean autoDetectMockPlugins() {
            return false;
        }

        @Override
        public boolean autoDetectPlatforms() {
            return false;
        }

        @Override
        public boolean autoDetectProviders() {
            return false;
        }

        @Override
        public boolean autoInject() {
            return false;
        }

        @Override
        public boolean enableShutdownHook() {
            return false;
        }

        @Override
        public Map<String, String> properties() {
            return Map.of();
        }
    }
}
