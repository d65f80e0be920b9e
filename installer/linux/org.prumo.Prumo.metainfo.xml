<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.prumo.Prumo</id>
  <name>Prumo</name>
  <summary>Design reinforced-concrete columns</summary>
  <summary xml:lang="pt_BR">Dimensione pilares de concreto armado</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <developer_name>The Prumo project</developer_name>
  <description>
    <p>
      Draw a section, place bars and loads, and read from live interaction diagrams whether the column stands under
      NBR 6118, ACI 318 or Eurocode 2. Prumo picks the bars and prints a calculation memorial to sign.
    </p>
    <p xml:lang="pt_BR">
      Desenhe a seção, posicione barras e cargas e veja, nos diagramas de interação, se o pilar atende à NBR 6118, ao
      ACI 318 ou ao Eurocódigo 2. O Prumo escolhe as barras e emite um memorial de cálculo para assinar.
    </p>
    <p>It does not check joints or drift. The engineer who signs remains responsible for the design.</p>
    <p xml:lang="pt_BR">Não verifica detalhamento sísmico nem incêndio. O engenheiro que assina responde pelo projeto.</p>
  </description>
  <launchable type="desktop-id">prumo.desktop</launchable>
  <provides>
    <binary>prumo</binary>
    <binary>prumo-cli</binary>
    <mediatype>application/x-prumo</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2027-01-02"/>
    <release version="1.0.0" date="2026-12-25"/>
  </releases>
</component>
