<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="19"/></w:rPr></w:rPrDefault>
    <w:pPrDefault><w:pPr><w:spacing w:after="0" w:line="259" w:lineRule="auto"/></w:pPr></w:pPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal"/><w:qFormat/>
  </w:style>
  <w:style w:type="paragraph" w:styleId="BodyText">
    <w:name w:val="Body Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="100" w:after="100"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="60" w:after="140"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="32"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:pBdr><w:bottom w:val="single" w:sz="6" w:space="1" w:color="16191D"/></w:pBdr><w:spacing w:before="300" w:after="100"/><w:outlineLvl w:val="0"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="23"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="220" w:after="60"/><w:outlineLvl w:val="1"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="20"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading3">
    <w:name w:val="heading 3"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="220" w:after="60"/><w:outlineLvl w:val="2"/></w:pPr>
    <w:rPr><w:b/><w:i/><w:sz w:val="20"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading4">
    <w:name w:val="heading 4"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="220" w:after="60"/><w:outlineLvl w:val="3"/></w:pPr>
    <w:rPr><w:b/><w:i/><w:sz w:val="20"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading5">
    <w:name w:val="heading 5"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="220" w:after="60"/><w:outlineLvl w:val="4"/></w:pPr>
    <w:rPr><w:b/><w:i/><w:sz w:val="20"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOCHeading">
    <w:name w:val="TOC Heading"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:pBdr><w:bottom w:val="single" w:sz="6" w:space="1" w:color="16191D"/></w:pBdr><w:spacing w:before="300" w:after="100"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="23"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC1">
    <w:name w:val="toc 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="40" w:after="0"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC2">
    <w:name w:val="toc 2"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:ind w:left="280"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ListParagraph">
    <w:name w:val="List Paragraph"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="30" w:after="30"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Quote">
    <w:name w:val="Quote"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="80" w:after="80"/></w:pPr>
    <w:rPr><w:i/><w:color w:val="555D66"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="60" w:after="160"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:color w:val="555D66"/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="FootnoteText">
    <w:name w:val="footnote text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:rPr><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:styleId="FootnoteReference">
    <w:name w:val="footnote reference"/>
    <w:rPr><w:vertAlign w:val="superscript"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:styleId="Hyperlink">
    <w:name w:val="Hyperlink"/>
    <w:rPr><w:color w:val="17497A"/><w:u w:val="single"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText">
    <w:name w:val="GeoSheets Table Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="30" w:after="30" w:line="240" w:lineRule="auto"/><w:ind w:firstLine="0"/><w:jc w:val="left"/></w:pPr>
    <w:rPr><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableHeading">
    <w:name w:val="GeoSheets Table Heading"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:rPr><w:b/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="CloseTableText">
    <w:name w:val="GeoSheets Close Table Text"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:rPr><w:sz w:val="14"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Formula">
    <w:name w:val="GeoSheets Formula"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="30" w:after="40" w:line="240" w:lineRule="auto"/></w:pPr>
    <w:rPr><w:sz w:val="20"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Description">
    <w:name w:val="GeoSheets Description"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="50" w:after="20"/></w:pPr>
    <w:rPr><w:color w:val="555D66"/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="StepNumber">
    <w:name w:val="GeoSheets Step Number"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="60" w:after="0"/><w:jc w:val="right"/></w:pPr>
    <w:rPr><w:color w:val="555D66"/><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="StepReference">
    <w:name w:val="GeoSheets Step Reference"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="60" w:after="0"/></w:pPr>
    <w:rPr><w:color w:val="555D66"/><w:sz w:val="15"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Note">
    <w:name w:val="GeoSheets Note"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="50" w:after="30"/></w:pPr>
    <w:rPr><w:color w:val="555D66"/><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Label">
    <w:name w:val="GeoSheets Label"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="120" w:after="30"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="555D66"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Listing">
    <w:name w:val="GeoSheets Listing"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:shd w:val="clear" w:color="auto" w:fill="F3F5F7"/><w:spacing w:before="80" w:after="80"/></w:pPr>
    <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/><w:noProof/><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Figure">
    <w:name w:val="GeoSheets Figure"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="140" w:after="40" w:line="240" w:lineRule="auto"/><w:jc w:val="center"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Rule">
    <w:name w:val="GeoSheets Rule"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:pBdr><w:bottom w:val="single" w:sz="6" w:space="1" w:color="C9CED4"/></w:pBdr><w:spacing w:before="0" w:after="120"/></w:pPr>
    <w:rPr><w:sz w:val="8"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Spacer">
    <w:name w:val="GeoSheets Spacer"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:spacing w:before="0" w:after="0" w:line="80" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="4"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="RunningHead">
    <w:name w:val="GeoSheets Running Head"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="20"/></w:pPr>
    <w:rPr><w:color w:val="444444"/><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Standing">
    <w:name w:val="GeoSheets Standing"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:shd w:val="clear" w:color="auto" w:fill="F3F5F7"/><w:spacing w:before="80" w:after="40"/></w:pPr>
    <w:rPr><w:sz w:val="19"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Verdict">
    <w:name w:val="GeoSheets Verdict"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:keepLines/><w:pBdr>
      <w:top w:val="single" w:sz="12" w:space="4" w:color="16191D"/>
      <w:left w:val="single" w:sz="12" w:space="4" w:color="16191D"/>
      <w:bottom w:val="single" w:sz="12" w:space="4" w:color="16191D"/>
      <w:right w:val="single" w:sz="12" w:space="4" w:color="16191D"/>
    </w:pBdr><w:spacing w:before="220" w:after="200"/><w:ind w:left="100" w:right="100"/></w:pPr>
    <w:rPr><w:sz w:val="21"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="VerdictWarned">
    <w:name w:val="GeoSheets Verdict With Warnings"/><w:basedOn w:val="Verdict"/><w:qFormat/>
    <w:pPr><w:pBdr>
      <w:top w:val="dashed" w:sz="18" w:space="4" w:color="8A5A00"/>
      <w:left w:val="dashed" w:sz="18" w:space="4" w:color="8A5A00"/>
      <w:bottom w:val="dashed" w:sz="18" w:space="4" w:color="8A5A00"/>
      <w:right w:val="dashed" w:sz="18" w:space="4" w:color="8A5A00"/>
    </w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="FFF3C4"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="VerdictFail">
    <w:name w:val="GeoSheets Verdict Fail"/><w:basedOn w:val="Verdict"/><w:qFormat/>
    <w:pPr><w:pBdr>
      <w:top w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
      <w:left w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
      <w:bottom w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
      <w:right w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
    </w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="A8111B"/></w:pPr>
    <w:rPr><w:color w:val="FFFFFF"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Warning">
    <w:name w:val="GeoSheets Warning"/><w:basedOn w:val="TableText"/><w:qFormat/>
    <w:pPr><w:pBdr>
      <w:top w:val="single" w:sz="6" w:space="4" w:color="8A5A00"/>
      <w:left w:val="single" w:sz="6" w:space="4" w:color="8A5A00"/>
      <w:bottom w:val="single" w:sz="6" w:space="4" w:color="8A5A00"/>
      <w:right w:val="single" w:sz="6" w:space="4" w:color="8A5A00"/>
    </w:pBdr><w:spacing w:before="140" w:after="140"/><w:ind w:left="100" w:right="100"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Error">
    <w:name w:val="GeoSheets Error"/><w:basedOn w:val="Warning"/><w:qFormat/>
    <w:pPr><w:pBdr>
      <w:top w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
      <w:left w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
      <w:bottom w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
      <w:right w:val="single" w:sz="18" w:space="4" w:color="A8111B"/>
    </w:pBdr></w:pPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Code">
    <w:name w:val="GeoSheets Code"/>
    <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/><w:noProof/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Quiet">
    <w:name w:val="GeoSheets Quiet"/>
    <w:rPr><w:color w:val="555D66"/><w:sz w:val="17"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Tag">
    <w:name w:val="GeoSheets Tag"/>
    <w:rPr><w:color w:val="8A5A00"/><w:sz w:val="15"/><w:bdr w:val="single" w:sz="4" w:space="0" w:color="8A5A00"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Mark">
    <w:name w:val="GeoSheets Mark"/>
    <w:rPr><w:b/><w:color w:val="16191D"/><w:shd w:val="clear" w:color="auto" w:fill="FFF3C4"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Missing">
    <w:name w:val="GeoSheets Missing"/>
    <w:rPr><w:color w:val="A8111B"/><w:bdr w:val="dashed" w:sz="4" w:space="0" w:color="A8111B"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Pass">
    <w:name w:val="GeoSheets Pass"/>
    <w:rPr><w:b/><w:color w:val="14632F"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Fail">
    <w:name w:val="GeoSheets Fail"/>
    <w:rPr><w:b/><w:color w:val="FFFFFF"/><w:shd w:val="clear" w:color="auto" w:fill="A8111B"/></w:rPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="Table">
    <w:name w:val="GeoSheets Table"/>
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="6" w:space="0" w:color="16191D"/>
        <w:bottom w:val="single" w:sz="4" w:space="0" w:color="C9CED4"/>
        <w:insideH w:val="single" w:sz="4" w:space="0" w:color="C9CED4"/>
      </w:tblBorders>
      <w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="Plain">
    <w:name w:val="GeoSheets Plain Table"/>
    <w:tblPr>
      <w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="TitleBlock">
    <w:name w:val="GeoSheets Title Block"/>
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="8" w:space="0" w:color="16191D"/>
        <w:left w:val="single" w:sz="8" w:space="0" w:color="16191D"/>
        <w:bottom w:val="single" w:sz="8" w:space="0" w:color="16191D"/>
        <w:right w:val="single" w:sz="8" w:space="0" w:color="16191D"/>
        <w:insideH w:val="single" w:sz="8" w:space="0" w:color="16191D"/>
        <w:insideV w:val="single" w:sz="8" w:space="0" w:color="16191D"/>
      </w:tblBorders>
      <w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar>
    </w:tblPr>
  </w:style>
</w:styles>
