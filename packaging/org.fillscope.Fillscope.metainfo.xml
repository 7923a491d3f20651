<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.fillscope.Fillscope</id>
  <name>Fillscope</name>
  <summary>Compare fill algorithms pixel by pixel</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Fillscope runs scanline and seed fills side by side, steps through them, and explains every pixel on which
      they differ. Students write their own algorithms as plugins, and assistants grade them with it.
    </p>
  </description>
  <launchable type="desktop-id">org.fillscope.Fillscope.desktop</launchable>
  <provides>
    <binary>fillscope</binary>
    <mediatype>application/x-fillscope</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
