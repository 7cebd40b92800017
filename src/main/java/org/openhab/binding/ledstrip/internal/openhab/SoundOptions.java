package org.openhab.binding.ledstrip.internal.openhab;

import java.net.URI;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.input.sound.HostSource;
import org.openhab.binding.ledstrip.internal.input.sound.Microphone;
import org.openhab.binding.ledstrip.internal.input.sound.PcmFormat;
import org.openhab.binding.ledstrip.internal.net.Sockets;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.StripFault;
import org.openhab.core.audio.AudioException;
import org.openhab.core.audio.AudioFormat;
import org.openhab.core.audio.AudioSource;
import org.openhab.core.audio.AudioStream;
import org.openhab.core.config.core.ConfigOptionProvider;
import org.openhab.core.config.core.ParameterOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The sources that a sound thing can have, openHAB's own among them, and the sounds that a light can follow. */
@Component(service = ConfigOptionProvider.class, immediate = true)
@NonNullByDefault
public final class SoundOptions implements ConfigOptionProvider {
    static final List<String> PARAMETERS = List.of("source", "sound");

    /** For what a source leaves open; most make speech in this form. */
    private static final long USUAL_RATE = 16_000;

    private static final int USUAL_BITS = 16;

    private final Set<AudioSource> sources = ConcurrentHashMap.newKeySet();
    private final BindingServices services;

    @Activate
    public SoundOptions(@Reference BindingServices services) {
        this.services = services;
        services.engine().sounds().useHostSources(this::open);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addAudioSource(AudioSource source) {
        sources.add(source);
    }

    public void removeAudioSource(AudioSource source) {
        sources.remove(source);
    }

    /** As in {@link FormOptions}, only the UI gets a list. */
    @Override
    public @Nullable Collection<ParameterOption> getParameterOptions(
            URI form, String parameter, @Nullable String context, @Nullable Locale locale) {
        if (locale == null || !form.getSchemeSpecificPart().startsWith(ThingTypes.BINDING + ":")) {
            return null;
        }
        Map<String, String> labels = new LinkedHashMap<>();
        if (parameter.equals("sound")) {
            services.things().all().stream()
                    .filter(thing -> thing.getThingTypeUID().equals(ThingTypes.SOUND))
                    .map(OurThings::idOf)
                    .forEach(uid -> labels.put(uid, services.things().labelOf(uid)));
        } else if (parameter.equals("source")) {
            Stream.of("microphone", "wled", "demo")
                    .forEach(kind -> labels.put(kind, services.texts().label("choice.source." + kind, kind, locale)));
            Microphone.names().forEach(name -> labels.put("microphone:" + name, name));
            sources.forEach(source -> labels.put("openhab:" + source.getId(), source.getLabel(locale)));
        }
        return labels.isEmpty()
                ? null
                : labels.entrySet().stream()
                        .map(each -> new ParameterOption(each.getKey(), each.getValue()))
                        .toList();
    }

    /** Only the source of this id: openHAB's own look-up may answer with its default microphone. */
    private HostSource.Opened open(String id) throws StripException {
        AudioSource source = sources.stream()
                .filter(each -> each.getId().equals(id))
                .findFirst()
                .orElseThrow(() -> new StripFault(
                        StripException.Kind.SETUP, Message.of("sound-options.openhab-no-audio", Quote.of(id))));
        AudioFormat offered = source.getSupportedFormats().stream()
                .filter(format -> AudioFormat.CODEC_PCM_SIGNED.equals(format.getCodec()))
                .max(Comparator.comparing(format -> Objects.requireNonNullElse(format.getFrequency(), USUAL_RATE)))
                .orElseThrow(() -> new StripFault(
                        StripException.Kind.SETUP, Message.of("sound-options.audio-source-no", Quote.of(id))));
        try {
            return withFormat(source.getInputStream(offered));
        } catch (AudioException | InvalidInputException refused) {
            throw new StripFault(
                    StripException.Kind.SETUP,
                    Message.of("sound-options.audio-source-cannot", Quote.of(id), Quote.of(refused.getMessage())),
                    refused);
        }
    }

    private static HostSource.Opened withFormat(AudioStream stream) {
        AudioFormat format = stream.getFormat();
        try {
            return new HostSource.Opened(
                    stream,
                    new PcmFormat(
                            Objects.requireNonNullElse(format.getFrequency(), USUAL_RATE)
                                    .intValue(),
                            PcmFormat.Sample.signed(Objects.requireNonNullElse(format.getBitDepth(), USUAL_BITS)),
                            Objects.requireNonNullElse(format.getChannels(), 1),
                            Objects.requireNonNullElse(format.isBigEndian(), false)));
        } catch (InvalidInputException unreadable) {
            Sockets.close(stream);
            throw unreadable;
        }
    }
}
