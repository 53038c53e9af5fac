package org.geosparqlproxy.app.ops;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.geosparqlproxy.app.settings.Checks;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The replicas that must hear of an update or a flush.
 *
 * @param urls The replicas, each by the URL under which its /actuator lies. The list may include
 *     this one.
 * @param service A DNS name with one address for each replica, such as a headless Service. They are
 *     called by HTTP, on the port at which this one serves /actuator.
 * @param timeout How long an update's answer waits for the replicas to confirm.
 */
@ConfigurationProperties("proxy.peers")
record PeerSettings(
    @DefaultValue List<URI> urls, @Nullable String service, @DefaultValue("2s") Duration timeout) {

  PeerSettings {
    urls.forEach(url -> Checks.httpUrl("proxy.peers.urls", url));
    Checks.require(
        service == null || service.matches("[\\w.-]+"),
        "proxy.peers.service must be a DNS name, with no scheme or port.");
    Checks.require(
        service == null || urls.isEmpty(),
        "Give proxy.peers.urls or proxy.peers.service, not both.");
    Checks.positive("proxy.peers.timeout", timeout);
  }

  boolean isAlone() {
    return urls.isEmpty() && service == null;
  }
}
