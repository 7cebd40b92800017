package org.openhab.core.config.core;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A thing's parameters. */
@NonNullByDefault
public class Configuration {
    private final Map<String, Object> properties;

    public Configuration(Map<String, Object> properties) {
        this.properties = new HashMap<>(properties);
    }

    public Map<String, Object> getProperties() {
        return Collections.unmodifiableMap(properties);
    }

    public void setProperties(Map<String, Object> next) {
        properties.clear();
        properties.putAll(next);
    }
}
