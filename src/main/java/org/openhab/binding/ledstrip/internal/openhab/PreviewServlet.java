package org.openhab.binding.ledstrip.internal.openhab;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.core.SecurityContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.web.Caller;
import org.openhab.binding.ledstrip.internal.web.PageHost;
import org.openhab.binding.ledstrip.internal.web.PreviewSite;
import org.openhab.binding.ledstrip.internal.web.Refusal;
import org.openhab.binding.ledstrip.internal.web.Request;
import org.openhab.binding.ledstrip.internal.web.Response;
import org.openhab.binding.ledstrip.internal.web.Role;
import org.openhab.core.auth.AuthenticationException;
import org.openhab.core.io.rest.auth.AuthFilter;
import org.openhab.core.thing.Thing;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The preview on openHAB's web server. It exists only while openHAB's API security does, and it alone needs the web
 * packages, which the bundle imports as optional.
 */
@Component(
        service = Servlet.class,
        property = {
            "osgi.http.whiteboard.servlet.name=ledstrip",
            "osgi.http.whiteboard.servlet.pattern=" + PreviewSite.PATH + "/*"
        })
@NonNullByDefault
public final class PreviewServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient Logger logger = LoggerFactory.getLogger(PreviewServlet.class);
    private final transient PreviewSite site;
    private final transient Guard guard;

    /** Who is asking; null for nobody that openHAB knows. */
    interface Guard {
        @Nullable
        SecurityContext identify(HttpServletRequest request) throws AuthenticationException, IOException;
    }

    @Activate
    public PreviewServlet(
            @Reference BindingServices services, @Reference SegmentOffers offers, @Reference AuthFilter security) {
        this(services, offers, request -> security.getSecurityContext(request, false));
    }

    PreviewServlet(BindingServices services, SegmentOffers offers, Guard guard) {
        this.site = new PreviewSite(services.engine(), new InOpenHab(services, offers));
        this.guard = guard;
    }

    private record InOpenHab(BindingServices services, SegmentOffers offers) implements PageHost {
        @Override
        public String labelOf(String id) {
            return services.things().labelOf(id);
        }

        @Override
        public Optional<Message> refusalOf(String strip) {
            return services.things()
                    .find(strip)
                    .flatMap(thing ->
                            thing.getHandler() instanceof StripHandler handler ? handler.refusal() : Optional.empty());
        }

        @Override
        public Map<String, Message> refusedSegmentsOf(String strip) {
            return services.things()
                    .find(strip)
                    .map(thing -> thing.getHandler() instanceof StripHandler handler ? handler.refusedSegments() : null)
                    .orElse(Map.of());
        }

        @Override
        public StripSettings settingsWith(String strip, Map<String, String> changes) {
            Thing thing = services.things()
                    .find(strip)
                    .orElseThrow(() -> new InvalidInputException(Message.of("preview-servlet.strip-thing-gone")));
            Map<String, Object> parameters = new HashMap<>(StripForm.of(thing).parameters());
            parameters.putAll(changes);
            return StripSettings.parse(parameters, services.chips());
        }

        @Override
        public String worded(Message status, Language language) {
            return services.wording().withLabels(status, language);
        }

        @Override
        public Language language(Locale locale) {
            return services.texts().in(locale);
        }

        @Override
        public Optional<Inbox> inbox() {
            return Optional.of(offers);
        }
    }

    /** Asks openHAB at most once, since checking an API token is slow by design. */
    private final class Visitor implements Caller {
        private final HttpServletRequest request;
        private @Nullable Role known;

        Visitor(HttpServletRequest request) {
            this.request = request;
        }

        @Override
        public Role role() {
            Role role = Objects.requireNonNullElseGet(known, () -> roleOf(request));
            known = role;
            return role;
        }

        @Override
        public Refusal refusalFor(Role needed) {
            return role() == Role.STRANGER
                    ? Refusal.withoutToken(Message.of("preview-servlet.needs-openhab-api"))
                    : new Refusal(403, Message.of("preview-servlet.only-administrator-may"));
        }
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Response answer = site.respond(
                new Request(
                        request.getMethod(),
                        request.getRequestURI(),
                        request.getQueryString(),
                        request::getHeader,
                        request::getInputStream),
                new Visitor(request));
        response.setStatus(answer.status());
        answer.headers().forEach(response::setHeader);
        if (answer.stream().isEmpty()) {
            response.setContentLength(answer.body().length);
        }
        if (!request.getMethod().equals("HEAD")) {
            answer.stream().orElse(out -> out.write(answer.body())).writeTo(response.getOutputStream());
        }
    }

    private Role roleOf(HttpServletRequest request) {
        try {
            SecurityContext caller = guard.identify(request);
            if (caller != null && caller.isUserInRole("administrator")) {
                return Role.ADMINISTRATOR;
            }
            return caller != null && caller.isUserInRole("user") ? Role.USER : Role.STRANGER;
        } catch (AuthenticationException | IOException | RuntimeException refused) {
            logger.debug(
                    "The preview refused a request's credentials with {}.",
                    refused.getClass().getName());
            return Role.STRANGER;
        }
    }
}
