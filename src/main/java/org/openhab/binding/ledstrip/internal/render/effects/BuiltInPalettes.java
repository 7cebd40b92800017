package org.openhab.binding.ledstrip.internal.render.effects;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;

/** The palettes that come with the binding. */
@NonNullByDefault
public final class BuiltInPalettes {
    static final NamedPalette COLOR = new NamedPalette("color", "Light Color", Palette.LIGHT_COLOR);
    public static final NamedPalette RAINBOW =
            named("rainbow", "Rainbow", 0xFF0000, 0xFF9000, 0xE8E800, 0x00FF00, 0x00E8C0, 0x0070FF, 0x5000FF, 0xFF00C0);
    static final NamedPalette PASTEL =
            named("pastel", "Pastel", 0xFF9CB4, 0xFFC890, 0xF0F090, 0x90F0B0, 0x90C8FF, 0xD0A0FF);
    static final NamedPalette PARTY =
            named("party", "Party", 0x7000FF, 0xFF00A0, 0xFF3020, 0xFFB000, 0x00E0C0, 0x0060FF);
    static final NamedPalette NEON = named("neon", "Neon", 0xFF00B0, 0x8000FF, 0x00E8FF, 0x60FF20);
    static final NamedPalette FIRE = named("fire", "Fire", 0xB00800, 0xFF2800, 0xFF6800, 0xFFA010, 0xFFD850, 0xFFF4C0);
    static final NamedPalette CANDLE = named("candle", "Candle", 0xFF5808, 0xFF8820, 0xFFB450);
    static final NamedPalette LAVA = named("lava", "Lava", 0x700010, 0xD00800, 0xFF4000, 0xFF9800);
    static final NamedPalette SUNSET = named("sunset", "Sunset", 0x401090, 0xA01890, 0xF03058, 0xFF7020, 0xFFC040);
    static final NamedPalette OCEAN = named("ocean", "Ocean", 0x0018A0, 0x0048E0, 0x0090E8, 0x00D0C8, 0xC0FFF8);
    static final NamedPalette ICE = named("ice", "Ice", 0x2858FF, 0x60B0FF, 0xB0E8FF, 0xFFFFFF);
    static final NamedPalette AURORA = named("aurora", "Aurora", 0x00FF50, 0x00E890, 0x00B0D0, 0x6040FF, 0xE030C0);
    static final NamedPalette FOREST = named("forest", "Forest", 0x006018, 0x10A020, 0x70C818, 0xD0E040, 0x209858);
    static final NamedPalette SPRING = named("spring", "Spring", 0x40D040, 0xD8F050, 0xFFF0D0, 0xFF80B0);
    static final NamedPalette AUTUMN = named("autumn", "Autumn", 0xA01008, 0xE84808, 0xFF9010, 0xE8C020, 0x807810);
    static final NamedPalette CINEMA =
            named("cinema", "Cinema", 0x90B8FF, 0xE8F0FF, 0xFFC090, 0x5078E0, 0x80D0B0, 0xC0D0FF);
    static final NamedPalette CHRISTMAS =
            named("christmas", "Christmas", 0xFF0000, 0xFF0000, 0xFFC060, 0x00C020, 0x00C020, 0xFFC060);
    static final NamedPalette HALLOWEEN =
            named("halloween", "Halloween", 0xFF5800, 0xFF7800, 0x8000E0, 0x5000C0, 0x50E000);
    static final NamedPalette VALENTINE =
            named("valentine", "Valentine", 0xFF0020, 0xFF2070, 0xFF90B8, 0xFFE0E8, 0xE00090);
    static final NamedPalette EASTER = named("easter", "Easter", 0xFFE860, 0xA0F090, 0x90D0FF, 0xD098FF, 0xFFA0C8);
    static final NamedPalette HANUKKAH = named("hanukkah", "Hanukkah", 0x0030FF, 0x4088FF, 0xFFFFFF, 0xFFD060);
    static final NamedPalette DIWALI = named("diwali", "Diwali", 0xFF7000, 0xFFC820, 0xFF1080, 0x9010D0, 0x00B8A0);
    static final NamedPalette RETRO =
            named("retro", "Retro", 0xFF1000, 0xFF1000, 0xFF8000, 0xFF8000, 0x00B020, 0x00B020, 0x0040FF, 0x0040FF);
    static final NamedPalette PEPPERMINT = named("peppermint", "Peppermint", 0xFF0010, 0xFF5060, 0xFFFFFF);
    static final NamedPalette SHERBET = named("sherbet", "Sherbet", 0xFF6010, 0xFF2070, 0xFFD0C0, 0x50FF70);
    static final NamedPalette TROPICAL =
            named("tropical", "Tropical", 0x00D0B0, 0x70F020, 0xFFD000, 0xFF5030, 0xFF1090);
    static final NamedPalette CANDY = named("candy", "Candy", 0xFF40B0, 0xFFB0E0, 0x40D0FF, 0xA060FF);
    static final NamedPalette BERRY = named("berry", "Berry", 0xFF0040, 0xA00080, 0x5010D0, 0xD040A0);
    static final NamedPalette SAKURA = named("sakura", "Sakura", 0xFFE8E8, 0xFFA0B8, 0xFF5888, 0xFFC0C8);
    static final NamedPalette MINT = named("mint", "Mint", 0x00A070, 0x30F0A0, 0xD0FFE0);
    static final NamedPalette CITRUS = named("citrus", "Citrus", 0xFF6000, 0xFFB000, 0xFFF020, 0x80F000);
    static final NamedPalette CHAMPAGNE = named("champagne", "Champagne", 0xB06010, 0xFFB040, 0xFFF0C0, 0xE09030);
    static final NamedPalette DESERT = named("desert", "Desert", 0x802010, 0xE06020, 0xF0B060, 0x60A0C0);
    static final NamedPalette BEACH = named("beach", "Beach", 0x0070C0, 0x00D8D0, 0xF0FFF0, 0xFFD070);
    static final NamedPalette TWILIGHT =
            named("twilight", "Twilight", 0x1020C0, 0x6030FF, 0xC060F0, 0xFF90A0, 0xFFD8A0);
    static final NamedPalette GALAXY = named("galaxy", "Galaxy", 0x2000C0, 0x9000FF, 0xFF30B0, 0x30A0FF, 0xE0F0FF);
    static final NamedPalette FIRE_AND_ICE =
            named("fire-and-ice", "Fire and Ice", 0xFFE8A0, 0xFF6000, 0xC00060, 0x0040FF, 0x00C0FF);
    static final NamedPalette TEAL_ORANGE = named("teal-orange", "Teal Orange", 0x00C0C0, 0x008090, 0xC04000, 0xFF7000);
    static final NamedPalette TEMPERATURE =
            named("temperature", "Temperature", 0x0020FF, 0x00C0FF, 0x30F040, 0xFFE000, 0xFF1000);
    static final NamedPalette TRAFFIC_LIGHT = named("traffic-light", "Traffic Light", 0x00FF10, 0xFFC000, 0xFF0000);
    static final NamedPalette PHOSPHOR = named("phosphor", "Phosphor", 0x00B010, 0x00FF30, 0xD0FFD0);
    static final NamedPalette TOXIC = named("toxic", "Toxic", 0x50FF00, 0x00D070, 0x7000E0, 0xC000FF);
    static final NamedPalette ARCADE =
            named("arcade", "Arcade", 0xFFE000, 0xFF0000, 0xFF70D0, 0x00F0FF, 0xFF8000, 0x2030FF);
    static final NamedPalette POLICE = named("police", "Police", 0xFF0000, 0x0020FF);
    static final NamedPalette HEADLIGHTS = named("headlights", "Headlights", 0xFF0800, 0xFF9020, 0xFFF8E8);

    /** An effect's canvas puts drifting colours in its place. What stands still, such as a text, shows these. */
    public static final NamedPalette RANDOM = named("random", "Random", 0x01D0A0, 0x3051FF, 0xE020C1, 0xFF8101);

    private static final List<NamedPalette> ALL = List.of(
            COLOR,
            RAINBOW,
            PASTEL,
            PARTY,
            NEON,
            FIRE,
            CANDLE,
            LAVA,
            SUNSET,
            OCEAN,
            ICE,
            AURORA,
            FOREST,
            SPRING,
            AUTUMN,
            CINEMA,
            CHRISTMAS,
            HALLOWEEN,
            VALENTINE,
            EASTER,
            HANUKKAH,
            DIWALI,
            RETRO,
            PEPPERMINT,
            SHERBET,
            TROPICAL,
            CANDY,
            BERRY,
            SAKURA,
            MINT,
            CITRUS,
            CHAMPAGNE,
            DESERT,
            BEACH,
            TWILIGHT,
            GALAXY,
            FIRE_AND_ICE,
            TEAL_ORANGE,
            TEMPERATURE,
            TRAFFIC_LIGHT,
            PHOSPHOR,
            TOXIC,
            ARCADE,
            POLICE,
            HEADLIGHTS,
            RANDOM);

    private BuiltInPalettes() {}

    /** In the order in which the UI lists them. */
    public static List<NamedPalette> all() {
        return ALL;
    }

    private static NamedPalette named(String id, String label, int... colors) {
        return new NamedPalette(id, label, Palette.of(colors));
    }
}
