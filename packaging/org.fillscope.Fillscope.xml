<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fillscope">
    <comment>Fillscope scene</comment>
    <comment xml:lang="pt">Cena do Fillscope</comment>
    <comment xml:lang="es">Escena de Fillscope</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.fillscope.Fillscope"/>
    <glob pattern="*.fillscope"/>
  </mime-type>
</mime-info>
