package org.geosparqlproxy.app.http;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpRequest;
import java.util.HexFormat;
import java.util.regex.Pattern;
import reactor.netty.NettyPipeline;
import reactor.netty.http.server.HttpServer;

/**
 * Escapes what browsers leave bare in a query string, such as SPARQL's braces. Spring would refuse
 * the request as a malformed URI, before any route saw it.
 */
final class LenientUrls extends ChannelInboundHandlerAdapter {
  /** The HTTP decoder makes each byte a character. */
  private static final Pattern BARE = Pattern.compile("[{}|^`<>\"\\\\\\x80-\\xff]");

  static HttpServer on(HttpServer server) {
    return server.doOnChannelInit(
        (observer, channel, address) -> {
          ChannelPipeline pipeline = channel.pipeline();
          if (pipeline.get(NettyPipeline.HttpCodec) != null) {
            pipeline.addAfter(NettyPipeline.HttpCodec, "lenientUrls", new LenientUrls());
          }
        });
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest request && request.uri().indexOf('?') >= 0) {
      request.setUri(
          BARE.matcher(request.uri())
              .replaceAll(bare -> "%" + HexFormat.of().toHexDigits((byte) bare.group().charAt(0))));
    }
    context.fireChannelRead(message);
  }
}
