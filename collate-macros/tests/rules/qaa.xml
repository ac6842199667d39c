<?xml version="1.0" encoding="UTF-8"?>
<ldml>
  <identity><language type="qaa"/></identity>
  <characters>
    <exemplarCharacters>[a b c {ch} d s {sh} z]</exemplarCharacters>
    <exemplarCharacters type="index">[A B C {CH} D S {SH} Z]</exemplarCharacters>
  </characters>
  <collations>
    <collation type="standard">
      <cr><![CDATA[ &c < ch <<< Ch <<< CH ]]></cr>
    </collation>
    <collation type="phonetic">
      <cr><![CDATA[ [import qaa] &s < sh <<< Sh <<< SH ]]></cr>
    </collation>
  </collations>
</ldml>
