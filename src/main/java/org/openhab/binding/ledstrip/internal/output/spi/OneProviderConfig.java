package org.openhab.binding.ledstrip.internal.output.spi;

import com.pi4j.context.ContextConfig;
import com.pi4j.platform.Platform;
import com.pi4j.provider.Provider;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Pi4J with our provider and nothing else: no plug-in that could put a mock in its place, and no shutdown hook. */
@NonNullByDefault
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
