package org.geosparqlproxy.app.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;

class CatalogTest {
  @Test
  void everyRecordOfSettingsIsListed() {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class, false));

    assertThat(Catalog.APPLICATION.records())
        .map(Class::getName)
        .containsExactlyInAnyOrderElementsOf(
            scanner.findCandidateComponents("org.geosparqlproxy.app").stream()
                .map(BeanDefinition::getBeanClassName)
                .toList());
  }
}
