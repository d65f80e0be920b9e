<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-prumo">
    <comment>Prumo project</comment>
    <comment xml:lang="pt_BR">Projeto do Prumo</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.prumo"/>
  </mime-type>
</mime-info>
