package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;

/** A palette as the {@code palette} channel offers it. */
@NonNullByDefault
public record NamedPalette(String id, String label, Palette palette) {}
