<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="define.xsl"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1" xmlns:xlink="http://www.w3.org/1999/xlink" ODMVersion="1.3.2" FileOID="DEF.GATE-101" FileType="Snapshot" CreationDateTime="2025-08-01T09:00:00" def:Context="Submission">
  <Study OID="GATE-101">
    <GlobalVariables>
      <StudyName>GATE-101</StudyName>
      <StudyDescription>A Four-Week Study of Amlodipine in Hypertension</StudyDescription>
      <ProtocolName>GATE-101</ProtocolName>
    </GlobalVariables>
    <MetaDataVersion OID="MDV.1" Name="GATE-101 data definitions" def:DefineVersion="2.1.0">
      <def:Standards>
        <def:Standard OID="STD.IG" Name="SDTMIG" Type="IG" Version="3.4" Status="Final"/>
        <def:Standard OID="STD.CT" Name="CDISC/NCI" Type="CT" PublishingSet="SDTM" Version="2025-03-28" Status="Final"/>
      </def:Standards>
      <def:ValueListDef OID="VL.SUPPAE.QVAL">
        <ItemRef ItemOID="IT.AETRTEM" OrderNumber="1" Mandatory="Yes" MethodOID="MT.TRTEM">
          <def:WhereClauseRef WhereClauseOID="WC.AETRTEM"/>
        </ItemRef>
      </def:ValueListDef>
      <def:WhereClauseDef OID="WC.AETRTEM">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.SUPPAE.QNAM">
          <CheckValue>AETRTEM</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <ItemGroupDef OID="IG.AE" Name="AE" Domain="AE" SASDatasetName="AE" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, AETERM, AESTDTC" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.AE">
        <Description><TranslatedText xml:lang="en">Adverse Events</TranslatedText></Description>
        <ItemRef ItemOID="IT.AE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.AESEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.AETERM" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.AE.AELLT" OrderNumber="6" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AELLTCD" OrderNumber="7" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEDECOD" OrderNumber="8" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEPTCD" OrderNumber="9" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEHLT" OrderNumber="10" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEHLTCD" OrderNumber="11" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEHLGT" OrderNumber="12" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEHLGTCD" OrderNumber="13" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEBODSYS" OrderNumber="14" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEBDSYCD" OrderNumber="15" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESOC" OrderNumber="16" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESOCCD" OrderNumber="17" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESEV" OrderNumber="18" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESER" OrderNumber="19" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEACN" OrderNumber="20" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEREL" OrderNumber="21" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEOUT" OrderNumber="22" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESDTH" OrderNumber="23" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESHOSP" OrderNumber="24" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESLIFE" OrderNumber="25" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.EPOCH" OrderNumber="26" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.AE.AESTDTC" OrderNumber="27" Mandatory="No" KeySequence="4" Role="Timing"/>
        <ItemRef ItemOID="IT.AE.AEENDTC" OrderNumber="28" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.AE.AESTDY" OrderNumber="29" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <ItemRef ItemOID="IT.AE.AEENDY" OrderNumber="30" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="EVENTS"/>
        <def:leaf ID="LF.AE" xlink:href="ae.xpt">
          <def:title>ae.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.DM" Name="DM" Domain="DM" SASDatasetName="DM" Purpose="Tabulation" Repeating="No" IsReferenceData="No" def:Structure="One record per subject" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.DM">
        <Description><TranslatedText xml:lang="en">Demographics</TranslatedText></Description>
        <ItemRef ItemOID="IT.DM.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.DM.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.DM.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.DM.SUBJID" OrderNumber="4" Mandatory="Yes" Role="Topic"/>
        <ItemRef ItemOID="IT.DM.RFSTDTC" OrderNumber="5" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFENDTC" OrderNumber="6" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFXSTDTC" OrderNumber="7" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFXENDTC" OrderNumber="8" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFICDTC" OrderNumber="9" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFPENDTC" OrderNumber="10" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.DTHDTC" OrderNumber="11" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.DTHFL" OrderNumber="12" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.SITEID" OrderNumber="13" Mandatory="Yes" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.AGE" OrderNumber="14" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.AGEU" OrderNumber="15" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.DM.SEX" OrderNumber="16" Mandatory="Yes" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RACE" OrderNumber="17" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ETHNIC" OrderNumber="18" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ARMCD" OrderNumber="19" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ARM" OrderNumber="20" Mandatory="No" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.DM.ACTARMCD" OrderNumber="21" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ACTARM" OrderNumber="22" Mandatory="No" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.DM.ARMNRS" OrderNumber="23" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ACTARMUD" OrderNumber="24" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.COUNTRY" OrderNumber="25" Mandatory="Yes" Role="Record Qualifier"/>
        <def:Class Name="SPECIAL PURPOSE"/>
        <def:leaf ID="LF.DM" xlink:href="dm.xpt">
          <def:title>dm.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.DS" Name="DS" Domain="DS" SASDatasetName="DS" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, DSDECOD, DSSTDTC, EPOCH" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.DS">
        <Description><TranslatedText xml:lang="en">Disposition</TranslatedText></Description>
        <ItemRef ItemOID="IT.DS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.DS.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.DS.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.DS.DSSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.DS.DSTERM" OrderNumber="5" Mandatory="Yes" Role="Topic"/>
        <ItemRef ItemOID="IT.DS.DSDECOD" OrderNumber="6" Mandatory="Yes" KeySequence="3" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.DS.DSCAT" OrderNumber="7" Mandatory="No" Role="Grouping Qualifier"/>
        <ItemRef ItemOID="IT.DS.EPOCH" OrderNumber="8" Mandatory="No" KeySequence="5" Role="Timing"/>
        <ItemRef ItemOID="IT.DS.DSSTDTC" OrderNumber="9" Mandatory="No" KeySequence="4" Role="Timing"/>
        <ItemRef ItemOID="IT.DS.DSSTDY" OrderNumber="10" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="EVENTS"/>
        <def:leaf ID="LF.DS" xlink:href="ds.xpt">
          <def:title>ds.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.EX" Name="EX" Domain="EX" SASDatasetName="EX" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, EXTRT, EXSTDTC" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.EX">
        <Description><TranslatedText xml:lang="en">Exposure</TranslatedText></Description>
        <ItemRef ItemOID="IT.EX.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.EX.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.EX.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.EX.EXSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.EX.EXTRT" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.EX.EXDOSE" OrderNumber="6" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.EX.EXDOSU" OrderNumber="7" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.EX.EXDOSFRM" OrderNumber="8" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.EX.EXDOSFRQ" OrderNumber="9" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.EX.EXROUTE" OrderNumber="10" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.EX.EPOCH" OrderNumber="11" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.EX.EXSTDTC" OrderNumber="12" Mandatory="No" KeySequence="4" Role="Timing"/>
        <ItemRef ItemOID="IT.EX.EXENDTC" OrderNumber="13" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.EX.EXSTDY" OrderNumber="14" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <ItemRef ItemOID="IT.EX.EXENDY" OrderNumber="15" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="INTERVENTIONS"/>
        <def:leaf ID="LF.EX" xlink:href="ex.xpt">
          <def:title>ex.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.IE" Name="IE" Domain="IE" SASDatasetName="IE" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, IETESTCD" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.IE">
        <Description><TranslatedText xml:lang="en">Inclusion/Exclusion Criteria Not Met</TranslatedText></Description>
        <ItemRef ItemOID="IT.IE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.IE.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.IE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.IE.IESEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.IE.IETESTCD" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.IE.IETEST" OrderNumber="6" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.IE.IECAT" OrderNumber="7" Mandatory="Yes" Role="Grouping Qualifier"/>
        <ItemRef ItemOID="IT.IE.IEORRES" OrderNumber="8" Mandatory="Yes" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.IE.IESTRESC" OrderNumber="9" Mandatory="Yes" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.IE.EPOCH" OrderNumber="10" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.IE.IEDTC" OrderNumber="11" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.IE.IEDY" OrderNumber="12" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="FINDINGS"/>
        <def:leaf ID="LF.IE" xlink:href="ie.xpt">
          <def:title>ie.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.LB" Name="LB" Domain="LB" SASDatasetName="LB" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, LBTESTCD, LBSPEC, VISITNUM, LBDTC" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.LB">
        <Description><TranslatedText xml:lang="en">Laboratory Test Results</TranslatedText></Description>
        <ItemRef ItemOID="IT.LB.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.LB.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.LB.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.LB.LBSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.LB.LBTESTCD" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.LB.LBTEST" OrderNumber="6" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBCAT" OrderNumber="7" Mandatory="No" Role="Grouping Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBORRES" OrderNumber="8" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBORRESU" OrderNumber="9" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBORNRLO" OrderNumber="10" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBORNRHI" OrderNumber="11" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBSTRESC" OrderNumber="12" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBSTRESN" OrderNumber="13" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBSTRESU" OrderNumber="14" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBSTNRLO" OrderNumber="15" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBSTNRHI" OrderNumber="16" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBNRIND" OrderNumber="17" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBSPEC" OrderNumber="18" Mandatory="No" KeySequence="4" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.LB.LBLOBXFL" OrderNumber="19" Mandatory="No" MethodOID="MT.LOBXFL" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.LB.VISITNUM" OrderNumber="20" Mandatory="No" KeySequence="5" Role="Timing"/>
        <ItemRef ItemOID="IT.LB.VISIT" OrderNumber="21" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.LB.VISITDY" OrderNumber="22" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.LB.EPOCH" OrderNumber="23" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.LB.LBDTC" OrderNumber="24" Mandatory="No" KeySequence="6" Role="Timing"/>
        <ItemRef ItemOID="IT.LB.LBDY" OrderNumber="25" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="FINDINGS"/>
        <def:leaf ID="LF.LB" xlink:href="lb.xpt">
          <def:title>lb.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.LC" Name="LC" Domain="LC" SASDatasetName="LC" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, LCTESTCD, LCSPEC, VISITNUM, LCDTC" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.LC">
        <Description><TranslatedText xml:lang="en">Laboratory Results, Conventional Units</TranslatedText></Description>
        <ItemRef ItemOID="IT.LC.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.LC.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.LC.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.LC.LCSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.LC.LCTESTCD" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.LC.LCTEST" OrderNumber="6" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCCAT" OrderNumber="7" Mandatory="No" Role="Grouping Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCORRES" OrderNumber="8" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCORRESU" OrderNumber="9" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCORNRLO" OrderNumber="10" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCORNRHI" OrderNumber="11" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCSTRESC" OrderNumber="12" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCSTRESN" OrderNumber="13" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCSTRESU" OrderNumber="14" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCSTNRLO" OrderNumber="15" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCSTNRHI" OrderNumber="16" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCNRIND" OrderNumber="17" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCSPEC" OrderNumber="18" Mandatory="No" KeySequence="4" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.LC.LCLOBXFL" OrderNumber="19" Mandatory="No" MethodOID="MT.LOBXFL" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.LC.VISITNUM" OrderNumber="20" Mandatory="No" KeySequence="5" Role="Timing"/>
        <ItemRef ItemOID="IT.LC.VISIT" OrderNumber="21" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.LC.VISITDY" OrderNumber="22" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.LC.EPOCH" OrderNumber="23" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.LC.LCDTC" OrderNumber="24" Mandatory="No" KeySequence="6" Role="Timing"/>
        <ItemRef ItemOID="IT.LC.LCDY" OrderNumber="25" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="FINDINGS"/>
        <def:leaf ID="LF.LC" xlink:href="lc.xpt">
          <def:title>lc.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.SE" Name="SE" Domain="SE" SASDatasetName="SE" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, ETCD, SESTDTC" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.SE">
        <Description><TranslatedText xml:lang="en">Subject Elements</TranslatedText></Description>
        <ItemRef ItemOID="IT.SE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.SE.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.SE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.SE.SESEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.SE.ETCD" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.SE.ELEMENT" OrderNumber="6" Mandatory="No" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.SE.EPOCH" OrderNumber="7" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.SE.SESTDTC" OrderNumber="8" Mandatory="Yes" KeySequence="4" Role="Timing"/>
        <ItemRef ItemOID="IT.SE.SEENDTC" OrderNumber="9" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.SE.SESTDY" OrderNumber="10" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <ItemRef ItemOID="IT.SE.SEENDY" OrderNumber="11" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="SPECIAL PURPOSE"/>
        <def:leaf ID="LF.SE" xlink:href="se.xpt">
          <def:title>se.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.SUPPAE" Name="SUPPAE" Domain="AE" SASDatasetName="SUPPAE" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per RDOMAIN, USUBJID, IDVAR, IDVARVAL, QNAM" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.SUPPAE">
        <Description><TranslatedText xml:lang="en">Supplemental Qualifiers for AE</TranslatedText></Description>
        <ItemRef ItemOID="IT.SUPPAE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.RDOMAIN" OrderNumber="2" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="3" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.IDVAR" OrderNumber="4" Mandatory="No" KeySequence="4" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.IDVARVAL" OrderNumber="5" Mandatory="No" KeySequence="5" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QNAM" OrderNumber="6" Mandatory="Yes" KeySequence="6" Role="Topic"/>
        <ItemRef ItemOID="IT.SUPPAE.QLABEL" OrderNumber="7" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QVAL" OrderNumber="8" Mandatory="Yes" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QORIG" OrderNumber="9" Mandatory="Yes" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QEVAL" OrderNumber="10" Mandatory="No" Role="Record Qualifier"/>
        <def:Class Name="RELATIONSHIP"/>
        <def:leaf ID="LF.SUPPAE" xlink:href="suppae.xpt">
          <def:title>suppae.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.SV" Name="SV" Domain="SV" SASDatasetName="SV" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, VISITNUM" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.SV">
        <Description><TranslatedText xml:lang="en">Subject Visits</TranslatedText></Description>
        <ItemRef ItemOID="IT.SV.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.SV.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.SV.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.SV.VISITNUM" OrderNumber="4" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.SV.VISIT" OrderNumber="5" Mandatory="No" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.SV.SVPRESP" OrderNumber="6" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.SV.SVOCCUR" OrderNumber="7" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.SV.VISITDY" OrderNumber="8" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.SV.SVSTDTC" OrderNumber="9" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.SV.SVENDTC" OrderNumber="10" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.SV.SVSTDY" OrderNumber="11" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <ItemRef ItemOID="IT.SV.SVENDY" OrderNumber="12" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="SPECIAL PURPOSE"/>
        <def:leaf ID="LF.SV" xlink:href="sv.xpt">
          <def:title>sv.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TA" Name="TA" Domain="TA" SASDatasetName="TA" Purpose="Tabulation" Repeating="No" IsReferenceData="Yes" def:Structure="One record per ARMCD, TAETORD" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TA">
        <Description><TranslatedText xml:lang="en">Trial Arms</TranslatedText></Description>
        <ItemRef ItemOID="IT.TA.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.TA.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.TA.ARMCD" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Topic"/>
        <ItemRef ItemOID="IT.TA.ARM" OrderNumber="4" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.TA.TAETORD" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Timing"/>
        <ItemRef ItemOID="IT.TA.ETCD" OrderNumber="6" Mandatory="Yes" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.TA.ELEMENT" OrderNumber="7" Mandatory="No" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.TA.TABRANCH" OrderNumber="8" Mandatory="No" Role="Rule"/>
        <ItemRef ItemOID="IT.TA.TATRANS" OrderNumber="9" Mandatory="No" Role="Rule"/>
        <ItemRef ItemOID="IT.TA.EPOCH" OrderNumber="10" Mandatory="Yes" Role="Timing"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TA" xlink:href="ta.xpt">
          <def:title>ta.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TE" Name="TE" Domain="TE" SASDatasetName="TE" Purpose="Tabulation" Repeating="No" IsReferenceData="Yes" def:Structure="One record per ETCD" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TE">
        <Description><TranslatedText xml:lang="en">Trial Elements</TranslatedText></Description>
        <ItemRef ItemOID="IT.TE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.TE.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.TE.ETCD" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Topic"/>
        <ItemRef ItemOID="IT.TE.ELEMENT" OrderNumber="4" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.TE.TESTRL" OrderNumber="5" Mandatory="Yes" Role="Rule"/>
        <ItemRef ItemOID="IT.TE.TEENRL" OrderNumber="6" Mandatory="No" Role="Rule"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TE" xlink:href="te.xpt">
          <def:title>te.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TI" Name="TI" Domain="TI" SASDatasetName="TI" Purpose="Tabulation" Repeating="No" IsReferenceData="Yes" def:Structure="One record per IETESTCD" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TI">
        <Description><TranslatedText xml:lang="en">Trial Inclusion/Exclusion Criteria</TranslatedText></Description>
        <ItemRef ItemOID="IT.TI.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.TI.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.TI.IETESTCD" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Topic"/>
        <ItemRef ItemOID="IT.TI.IETEST" OrderNumber="4" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.TI.IECAT" OrderNumber="5" Mandatory="Yes" Role="Grouping Qualifier"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TI" xlink:href="ti.xpt">
          <def:title>ti.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TS" Name="TS" Domain="TS" SASDatasetName="TS" Purpose="Tabulation" Repeating="No" IsReferenceData="Yes" def:Structure="One record per TSPARMCD, TSSEQ" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TS">
        <Description><TranslatedText xml:lang="en">Trial Summary</TranslatedText></Description>
        <ItemRef ItemOID="IT.TS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.TS.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.TS.TSSEQ" OrderNumber="3" Mandatory="Yes" KeySequence="3" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.TS.TSPARMCD" OrderNumber="4" Mandatory="Yes" KeySequence="2" Role="Topic"/>
        <ItemRef ItemOID="IT.TS.TSPARM" OrderNumber="5" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.TS.TSVAL" OrderNumber="6" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.TS.TSVALNF" OrderNumber="7" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.TS.TSVALCD" OrderNumber="8" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.TS.TSVCDREF" OrderNumber="9" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.TS.TSVCDVER" OrderNumber="10" Mandatory="No" Role="Result Qualifier"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TS" xlink:href="ts.xpt">
          <def:title>ts.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TV" Name="TV" Domain="TV" SASDatasetName="TV" Purpose="Tabulation" Repeating="No" IsReferenceData="Yes" def:Structure="One record per VISITNUM, ARMCD" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TV">
        <Description><TranslatedText xml:lang="en">Trial Visits</TranslatedText></Description>
        <ItemRef ItemOID="IT.TV.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.TV.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.TV.VISITNUM" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Topic"/>
        <ItemRef ItemOID="IT.TV.VISIT" OrderNumber="4" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.TV.VISITDY" OrderNumber="5" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.TV.ARMCD" OrderNumber="6" Mandatory="No" KeySequence="3" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.TV.TVSTRL" OrderNumber="7" Mandatory="Yes" Role="Rule"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TV" xlink:href="tv.xpt">
          <def:title>tv.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.VS" Name="VS" Domain="VS" SASDatasetName="VS" Purpose="Tabulation" Repeating="Yes" IsReferenceData="No" def:Structure="One record per USUBJID, VSTESTCD, VISITNUM, VSDTC" def:StandardOID="STD.IG" def:ArchiveLocationID="LF.VS">
        <Description><TranslatedText xml:lang="en">Vital Signs</TranslatedText></Description>
        <ItemRef ItemOID="IT.VS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.VSSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.VSTESTCD" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Topic"/>
        <ItemRef ItemOID="IT.VS.VSTEST" OrderNumber="6" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSORRES" OrderNumber="7" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSORRESU" OrderNumber="8" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSSTRESC" OrderNumber="9" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSSTRESN" OrderNumber="10" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSSTRESU" OrderNumber="11" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSLOBXFL" OrderNumber="12" Mandatory="No" MethodOID="MT.LOBXFL" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.VS.VISITNUM" OrderNumber="13" Mandatory="No" KeySequence="4" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.VISIT" OrderNumber="14" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.VISITDY" OrderNumber="15" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.EPOCH" OrderNumber="16" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.VSDTC" OrderNumber="17" Mandatory="No" KeySequence="5" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.VSDY" OrderNumber="18" Mandatory="No" MethodOID="MT.DY" Role="Timing"/>
        <def:Class Name="FINDINGS"/>
        <def:leaf ID="LF.VS" xlink:href="vs.xpt">
          <def:title>vs.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemDef OID="IT.AE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESEQ" Name="AESEQ" SASFieldName="AESEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AETERM" Name="AETERM" SASFieldName="AETERM" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Reported Term for the Adverse Event</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AELLT" Name="AELLT" SASFieldName="AELLT" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Lowest Level Term</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AELLTCD" Name="AELLTCD" SASFieldName="AELLTCD" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Lowest Level Term Code</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRACD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEDECOD" Name="AEDECOD" SASFieldName="AEDECOD" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Dictionary-Derived Term</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEPTCD" Name="AEPTCD" SASFieldName="AEPTCD" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Preferred Term Code</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRACD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLT" Name="AEHLT" SASFieldName="AEHLT" DataType="text" Length="28">
        <Description><TranslatedText xml:lang="en">High Level Term</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLTCD" Name="AEHLTCD" SASFieldName="AEHLTCD" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">High Level Term Code</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRACD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLGT" Name="AEHLGT" SASFieldName="AEHLGT" DataType="text" Length="35">
        <Description><TranslatedText xml:lang="en">High Level Group Term</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLGTCD" Name="AEHLGTCD" SASFieldName="AEHLGTCD" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">High Level Group Term Code</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRACD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEBODSYS" Name="AEBODSYS" SASFieldName="AEBODSYS" DataType="text" Length="26">
        <Description><TranslatedText xml:lang="en">Body System or Organ Class</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEBDSYCD" Name="AEBDSYCD" SASFieldName="AEBDSYCD" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Body System or Organ Class Code</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRACD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESOC" Name="AESOC" SASFieldName="AESOC" DataType="text" Length="26">
        <Description><TranslatedText xml:lang="en">Primary System Organ Class</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESOCCD" Name="AESOCCD" SASFieldName="AESOCCD" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Primary System Organ Class Code</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.MEDDRACD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESEV" Name="AESEV" SASFieldName="AESEV" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Severity/Intensity</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AESEV"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESER" Name="AESER" SASFieldName="AESER" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Serious Event</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AESER"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEACN" Name="AEACN" SASFieldName="AEACN" DataType="text" Length="16">
        <Description><TranslatedText xml:lang="en">Action Taken with Study Treatment</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AEACN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEREL" Name="AEREL" SASFieldName="AEREL" DataType="text" Length="11">
        <Description><TranslatedText xml:lang="en">Causality</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AEREL"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEOUT" Name="AEOUT" SASFieldName="AEOUT" DataType="text" Length="18">
        <Description><TranslatedText xml:lang="en">Outcome of Adverse Event</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AEOUT"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESDTH" Name="AESDTH" SASFieldName="AESDTH" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Results in Death</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AESDTH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESHOSP" Name="AESHOSP" SASFieldName="AESHOSP" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Requires or Prolongs Hospitalization</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AESHOSP"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESLIFE" Name="AESLIFE" SASFieldName="AESLIFE" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Is Life Threatening</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.AESLIFE"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.AE.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDTC" Name="AESTDTC" SASFieldName="AESTDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Start Date/Time of Adverse Event</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEENDTC" Name="AEENDTC" SASFieldName="AEENDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">End Date/Time of Adverse Event</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDY" Name="AESTDY" SASFieldName="AESTDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Start of Adverse Event</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEENDY" Name="AEENDY" SASFieldName="AEENDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of End of Adverse Event</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.SUBJID" Name="SUBJID" SASFieldName="SUBJID" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Subject Identifier for the Study</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFSTDTC" Name="RFSTDTC" SASFieldName="RFSTDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Subject Reference Start Date/Time</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFENDTC" Name="RFENDTC" SASFieldName="RFENDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Subject Reference End Date/Time</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFXSTDTC" Name="RFXSTDTC" SASFieldName="RFXSTDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of First Study Treatment</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFXENDTC" Name="RFXENDTC" SASFieldName="RFXENDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of Last Study Treatment</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFICDTC" Name="RFICDTC" SASFieldName="RFICDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of Informed Consent</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFPENDTC" Name="RFPENDTC" SASFieldName="RFPENDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of End of Participation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.DTHDTC" Name="DTHDTC" SASFieldName="DTHDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of Death</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.DTHFL" Name="DTHFL" SASFieldName="DTHFL" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Subject Death Flag</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.SITEID" Name="SITEID" SASFieldName="SITEID" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Study Site Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.AGE" Name="AGE" SASFieldName="AGE" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Age</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.AGEU" Name="AGEU" SASFieldName="AGEU" DataType="text" Length="5">
        <Description><TranslatedText xml:lang="en">Age Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DM.AGEU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.SEX" Name="SEX" SASFieldName="SEX" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Sex</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DM.SEX"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RACE" Name="RACE" SASFieldName="RACE" DataType="text" Length="25">
        <Description><TranslatedText xml:lang="en">Race</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DM.RACE"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ETHNIC" Name="ETHNIC" SASFieldName="ETHNIC" DataType="text" Length="22">
        <Description><TranslatedText xml:lang="en">Ethnicity</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DM.ETHNIC"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ARMCD" Name="ARMCD" SASFieldName="ARMCD" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Planned Arm Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ARM" Name="ARM" SASFieldName="ARM" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARMCD" Name="ACTARMCD" SASFieldName="ACTARMCD" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Actual Arm Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARM" Name="ACTARM" SASFieldName="ACTARM" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Description of Actual Arm</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ARMNRS" Name="ARMNRS" SASFieldName="ARMNRS" DataType="text" Length="14">
        <Description><TranslatedText xml:lang="en">Reason Arm and/or Actual Arm is Null</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DM.ARMNRS"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARMUD" Name="ACTARMUD" SASFieldName="ACTARMUD" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Description of Unplanned Actual Arm</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.COUNTRY" Name="COUNTRY" SASFieldName="COUNTRY" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Country</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSSEQ" Name="DSSEQ" SASFieldName="DSSEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSTERM" Name="DSTERM" SASFieldName="DSTERM" DataType="text" Length="25">
        <Description><TranslatedText xml:lang="en">Reported Term for the Disposition Event</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSDECOD" Name="DSDECOD" SASFieldName="DSDECOD" DataType="text" Length="25">
        <Description><TranslatedText xml:lang="en">Standardized Disposition Term</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DS.DSDECOD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSCAT" Name="DSCAT" SASFieldName="DSCAT" DataType="text" Length="18">
        <Description><TranslatedText xml:lang="en">Category for Disposition Event</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DS.DSCAT"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.DS.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSSTDTC" Name="DSSTDTC" SASFieldName="DSSTDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Start Date/Time of Disposition Event</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSSTDY" Name="DSSTDY" SASFieldName="DSSTDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Start of Disposition Event</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXSEQ" Name="EXSEQ" SASFieldName="EXSEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXTRT" Name="EXTRT" SASFieldName="EXTRT" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Name of Treatment</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXDOSE" Name="EXDOSE" SASFieldName="EXDOSE" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Dose</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXDOSU" Name="EXDOSU" SASFieldName="EXDOSU" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Dose Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.EX.EXDOSU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXDOSFRM" Name="EXDOSFRM" SASFieldName="EXDOSFRM" DataType="text" Length="6">
        <Description><TranslatedText xml:lang="en">Dose Form</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.EX.EXDOSFRM"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXDOSFRQ" Name="EXDOSFRQ" SASFieldName="EXDOSFRQ" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Dosing Frequency per Interval</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.EX.EXDOSFRQ"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXROUTE" Name="EXROUTE" SASFieldName="EXROUTE" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Route of Administration</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.EX.EXROUTE"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.EX.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXSTDTC" Name="EXSTDTC" SASFieldName="EXSTDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Start Date/Time of Treatment</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXENDTC" Name="EXENDTC" SASFieldName="EXENDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">End Date/Time of Treatment</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXSTDY" Name="EXSTDY" SASFieldName="EXSTDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Start of Treatment</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXENDY" Name="EXENDY" SASFieldName="EXENDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of End of Treatment</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IESEQ" Name="IESEQ" SASFieldName="IESEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IETESTCD" Name="IETESTCD" SASFieldName="IETESTCD" DataType="text" Length="6">
        <Description><TranslatedText xml:lang="en">Inclusion/Exclusion Criterion Short Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IETEST" Name="IETEST" SASFieldName="IETEST" DataType="text" Length="37">
        <Description><TranslatedText xml:lang="en">Inclusion/Exclusion Criterion</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IECAT" Name="IECAT" SASFieldName="IECAT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Inclusion/Exclusion Category</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.IE.IECAT"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IEORRES" Name="IEORRES" SASFieldName="IEORRES" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">I/E Criterion Original Result</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.IE.IEORRES"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IESTRESC" Name="IESTRESC" SASFieldName="IESTRESC" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">I/E Criterion Result in Std Format</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.IE.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IEDTC" Name="IEDTC" SASFieldName="IEDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of Collection</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.IE.IEDY" Name="IEDY" SASFieldName="IEDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Collection</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBSEQ" Name="LBSEQ" SASFieldName="LBSEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBTESTCD" Name="LBTESTCD" SASFieldName="LBTESTCD" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Lab Test or Examination Short Name</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.LBTESTCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBTEST" Name="LBTEST" SASFieldName="LBTEST" DataType="text" Length="7">
        <Description><TranslatedText xml:lang="en">Lab Test or Examination Name</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.LBTEST"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBCAT" Name="LBCAT" SASFieldName="LBCAT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Category for Lab Test</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBORRES" Name="LBORRES" SASFieldName="LBORRES" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Result or Finding in Original Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBORRESU" Name="LBORRESU" SASFieldName="LBORRESU" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Original Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.LBORRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBORNRLO" Name="LBORNRLO" SASFieldName="LBORNRLO" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Reference Range Lower Limit in Orig Unit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBORNRHI" Name="LBORNRHI" SASFieldName="LBORNRHI" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Reference Range Upper Limit in Orig Unit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBSTRESC" Name="LBSTRESC" SASFieldName="LBSTRESC" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Character Result/Finding in Std Format</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBSTRESN" Name="LBSTRESN" SASFieldName="LBSTRESN" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Numeric Result/Finding in Standard Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBSTRESU" Name="LBSTRESU" SASFieldName="LBSTRESU" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Standard Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.LBSTRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBSTNRLO" Name="LBSTNRLO" SASFieldName="LBSTNRLO" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Reference Range Lower Limit-Std Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBSTNRHI" Name="LBSTNRHI" SASFieldName="LBSTNRHI" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Reference Range Upper Limit-Std Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBNRIND" Name="LBNRIND" SASFieldName="LBNRIND" DataType="text" Length="6">
        <Description><TranslatedText xml:lang="en">Reference Range Indicator</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.LBNRIND"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBSPEC" Name="LBSPEC" SASFieldName="LBSPEC" DataType="text" Length="5">
        <Description><TranslatedText xml:lang="en">Specimen Type</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.LBSPEC"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBLOBXFL" Name="LBLOBXFL" SASFieldName="LBLOBXFL" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Last Observation Before Exposure Flag</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.LBLOBXFL"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Visit Number</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.VISIT" Name="VISIT" SASFieldName="VISIT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Visit Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.VISITDY" Name="VISITDY" SASFieldName="VISITDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Planned Study Day of Visit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LB.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBDTC" Name="LBDTC" SASFieldName="LBDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of Specimen Collection</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LB.LBDY" Name="LBDY" SASFieldName="LBDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Specimen Collection</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCSEQ" Name="LCSEQ" SASFieldName="LCSEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCTESTCD" Name="LCTESTCD" SASFieldName="LCTESTCD" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Lab Test or Examination Short Name</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.LCTESTCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCTEST" Name="LCTEST" SASFieldName="LCTEST" DataType="text" Length="7">
        <Description><TranslatedText xml:lang="en">Lab Test or Examination Name</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.LCTEST"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCCAT" Name="LCCAT" SASFieldName="LCCAT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Category for Lab Test</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCORRES" Name="LCORRES" SASFieldName="LCORRES" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Result or Finding in Original Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCORRESU" Name="LCORRESU" SASFieldName="LCORRESU" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Original Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.LCORRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCORNRLO" Name="LCORNRLO" SASFieldName="LCORNRLO" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Reference Range Lower Limit in Orig Unit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCORNRHI" Name="LCORNRHI" SASFieldName="LCORNRHI" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Reference Range Upper Limit in Orig Unit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCSTRESC" Name="LCSTRESC" SASFieldName="LCSTRESC" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Character Result/Finding in Std Format</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCSTRESN" Name="LCSTRESN" SASFieldName="LCSTRESN" DataType="float" Length="8" SignificantDigits="1">
        <Description><TranslatedText xml:lang="en">Numeric Result/Finding in Standard Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCSTRESU" Name="LCSTRESU" SASFieldName="LCSTRESU" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Standard Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.LCSTRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCSTNRLO" Name="LCSTNRLO" SASFieldName="LCSTNRLO" DataType="float" Length="8" SignificantDigits="1">
        <Description><TranslatedText xml:lang="en">Reference Range Lower Limit-Std Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCSTNRHI" Name="LCSTNRHI" SASFieldName="LCSTNRHI" DataType="float" Length="8" SignificantDigits="1">
        <Description><TranslatedText xml:lang="en">Reference Range Upper Limit-Std Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCNRIND" Name="LCNRIND" SASFieldName="LCNRIND" DataType="text" Length="6">
        <Description><TranslatedText xml:lang="en">Reference Range Indicator</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.LCNRIND"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCSPEC" Name="LCSPEC" SASFieldName="LCSPEC" DataType="text" Length="5">
        <Description><TranslatedText xml:lang="en">Specimen Type</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.LCSPEC"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCLOBXFL" Name="LCLOBXFL" SASFieldName="LCLOBXFL" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Last Observation Before Exposure Flag</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.LCLOBXFL"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Visit Number</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.VISIT" Name="VISIT" SASFieldName="VISIT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Visit Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.VISITDY" Name="VISITDY" SASFieldName="VISITDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Planned Study Day of Visit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.LC.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCDTC" Name="LCDTC" SASFieldName="LCDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of Specimen Collection</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.LC.LCDY" Name="LCDY" SASFieldName="LCDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Specimen Collection</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SESEQ" Name="SESEQ" SASFieldName="SESEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.ETCD" Name="ETCD" SASFieldName="ETCD" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Element Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.ELEMENT" Name="ELEMENT" SASFieldName="ELEMENT" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Description of Element</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.SE.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SESTDTC" Name="SESTDTC" SASFieldName="SESTDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Start Date/Time of Element</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SEENDTC" Name="SEENDTC" SASFieldName="SEENDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">End Date/Time of Element</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SESTDY" Name="SESTDY" SASFieldName="SESTDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Start of Element</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SEENDY" Name="SEENDY" SASFieldName="SEENDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of End of Element</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.RDOMAIN" Name="RDOMAIN" SASFieldName="RDOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Related Domain Abbreviation</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.SUPPAE.RDOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.IDVAR" Name="IDVAR" SASFieldName="IDVAR" DataType="text" Length="5">
        <Description><TranslatedText xml:lang="en">Identifying Variable</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.IDVARVAL" Name="IDVARVAL" SASFieldName="IDVARVAL" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Identifying Variable Value</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QNAM" Name="QNAM" SASFieldName="QNAM" DataType="text" Length="7">
        <Description><TranslatedText xml:lang="en">Qualifier Variable Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QLABEL" Name="QLABEL" SASFieldName="QLABEL" DataType="text" Length="23">
        <Description><TranslatedText xml:lang="en">Qualifier Variable Label</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QVAL" Name="QVAL" SASFieldName="QVAL" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Data Value</TranslatedText></Description>
        <def:ValueListRef ValueListOID="VL.SUPPAE.QVAL"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QORIG" Name="QORIG" SASFieldName="QORIG" DataType="text" Length="7">
        <Description><TranslatedText xml:lang="en">Origin</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QEVAL" Name="QEVAL" SASFieldName="QEVAL" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Evaluator</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Visit Number</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.VISIT" Name="VISIT" SASFieldName="VISIT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Visit Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.SVPRESP" Name="SVPRESP" SASFieldName="SVPRESP" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Pre-specified</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.SV.SVPRESP"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.SVOCCUR" Name="SVOCCUR" SASFieldName="SVOCCUR" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Occurrence</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.SV.SVOCCUR"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.VISITDY" Name="VISITDY" SASFieldName="VISITDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Planned Study Day of Visit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.SVSTDTC" Name="SVSTDTC" SASFieldName="SVSTDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Start Date/Time of Observation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.SVENDTC" Name="SVENDTC" SASFieldName="SVENDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">End Date/Time of Observation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.SVSTDY" Name="SVSTDY" SASFieldName="SVSTDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Start of Observation</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SV.SVENDY" Name="SVENDY" SASFieldName="SVENDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of End of Observation</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ARMCD" Name="ARMCD" SASFieldName="ARMCD" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Planned Arm Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ARM" Name="ARM" SASFieldName="ARM" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.TAETORD" Name="TAETORD" SASFieldName="TAETORD" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Planned Order of Element within Arm</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ETCD" Name="ETCD" SASFieldName="ETCD" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Element Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ELEMENT" Name="ELEMENT" SASFieldName="ELEMENT" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Description of Element</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.TABRANCH" Name="TABRANCH" SASFieldName="TABRANCH" DataType="text" Length="24">
        <Description><TranslatedText xml:lang="en">Branch</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.TATRANS" Name="TATRANS" SASFieldName="TATRANS" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Transition Rule</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.TA.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.ETCD" Name="ETCD" SASFieldName="ETCD" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Element Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.ELEMENT" Name="ELEMENT" SASFieldName="ELEMENT" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Description of Element</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.TESTRL" Name="TESTRL" SASFieldName="TESTRL" DataType="text" Length="24">
        <Description><TranslatedText xml:lang="en">Rule for Start of Element</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.TEENRL" Name="TEENRL" SASFieldName="TEENRL" DataType="text" Length="28">
        <Description><TranslatedText xml:lang="en">Rule for End of Element</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.IETESTCD" Name="IETESTCD" SASFieldName="IETESTCD" DataType="text" Length="6">
        <Description><TranslatedText xml:lang="en">Incl/Excl Criterion Short Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.IETEST" Name="IETEST" SASFieldName="IETEST" DataType="text" Length="37">
        <Description><TranslatedText xml:lang="en">Inclusion/Exclusion Criterion</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.IECAT" Name="IECAT" SASFieldName="IECAT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Inclusion/Exclusion Category</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.TI.IECAT"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSSEQ" Name="TSSEQ" SASFieldName="TSSEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSPARMCD" Name="TSPARMCD" SASFieldName="TSPARMCD" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Trial Summary Parameter Short Name</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.TS.TSPARMCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSPARM" Name="TSPARM" SASFieldName="TSPARM" DataType="text" Length="40">
        <Description><TranslatedText xml:lang="en">Trial Summary Parameter</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.TS.TSPARM"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVAL" Name="TSVAL" SASFieldName="TSVAL" DataType="text" Length="63">
        <Description><TranslatedText xml:lang="en">Parameter Value</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVALNF" Name="TSVALNF" SASFieldName="TSVALNF" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Parameter Value Null Flavor</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVALCD" Name="TSVALCD" SASFieldName="TSVALCD" DataType="text" Length="11">
        <Description><TranslatedText xml:lang="en">Parameter Value Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVCDREF" Name="TSVCDREF" SASFieldName="TSVCDREF" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Name of the Reference Terminology</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.TS.TSVCDREF"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVCDVER" Name="TSVCDVER" SASFieldName="TSVCDVER" DataType="text" Length="10">
        <Description><TranslatedText xml:lang="en">Version of the Reference Terminology</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Visit Number</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.VISIT" Name="VISIT" SASFieldName="VISIT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Visit Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.VISITDY" Name="VISITDY" SASFieldName="VISITDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Planned Study Day of Visit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.ARMCD" Name="ARMCD" SASFieldName="ARMCD" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Planned Arm Code</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.TVSTRL" Name="TVSTRL" SASFieldName="TVSTRL" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Visit Start Rule</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="8">
        <Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description><TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="12">
        <Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSEQ" Name="VSSEQ" SASFieldName="VSSEQ" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSTESTCD" Name="VSTESTCD" SASFieldName="VSTESTCD" DataType="text" Length="5">
        <Description><TranslatedText xml:lang="en">Vital Signs Test Short Name</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.VS.VSTESTCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSTEST" Name="VSTEST" SASFieldName="VSTEST" DataType="text" Length="24">
        <Description><TranslatedText xml:lang="en">Vital Signs Test Name</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.VS.VSTEST"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES" Name="VSORRES" SASFieldName="VSORRES" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Result or Finding in Original Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRESU" Name="VSORRESU" SASFieldName="VSORRESU" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Original Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.VS.VSORRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESC" Name="VSSTRESC" SASFieldName="VSSTRESC" DataType="text" Length="3">
        <Description><TranslatedText xml:lang="en">Character Result/Finding in Std Format</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESN" Name="VSSTRESN" SASFieldName="VSSTRESN" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Numeric Result/Finding in Standard Units</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESU" Name="VSSTRESU" SASFieldName="VSSTRESU" DataType="text" Length="4">
        <Description><TranslatedText xml:lang="en">Standard Units</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.VS.VSSTRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSLOBXFL" Name="VSLOBXFL" SASFieldName="VSLOBXFL" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Last Observation Before Exposure Flag</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.VS.VSLOBXFL"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Visit Number</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VISIT" Name="VISIT" SASFieldName="VISIT" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Visit Name</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VISITDY" Name="VISITDY" SASFieldName="VISITDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Planned Study Day of Visit</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.EPOCH" Name="EPOCH" SASFieldName="EPOCH" DataType="text" Length="9">
        <Description><TranslatedText xml:lang="en">Epoch</TranslatedText></Description>
        <CodeListRef CodeListOID="CL.VS.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSDTC" Name="VSDTC" SASFieldName="VSDTC" DataType="date">
        <Description><TranslatedText xml:lang="en">Date/Time of Measurements</TranslatedText></Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSDY" Name="VSDY" SASFieldName="VSDY" DataType="integer" Length="8">
        <Description><TranslatedText xml:lang="en">Study Day of Vital Signs</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AETRTEM" Name="AETRTEM" SASFieldName="AETRTEM" DataType="text" Length="1">
        <Description><TranslatedText xml:lang="en">Treatment Emergent Flag</TranslatedText></Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <CodeList OID="CL.AE.AESEV" Name="AE.AESEV" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="MILD">
          <Alias Context="nci:ExtCodeID" Name="C41338"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="MODERATE">
          <Alias Context="nci:ExtCodeID" Name="C41339"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66769"/>
      </CodeList>
      <CodeList OID="CL.AE.AESER" Name="AE.AESER" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="N">
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.AE.AEACN" Name="AE.AEACN" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="DOSE NOT CHANGED">
          <Alias Context="nci:ExtCodeID" Name="C49504"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66767"/>
      </CodeList>
      <CodeList OID="CL.AE.AEREL" Name="AE.AEREL" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="NOT RELATED"/>
        <EnumeratedItem CodedValue="RELATED"/>
      </CodeList>
      <CodeList OID="CL.AE.AEOUT" Name="AE.AEOUT" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="RECOVERED/RESOLVED">
          <Alias Context="nci:ExtCodeID" Name="C49498"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66768"/>
      </CodeList>
      <CodeList OID="CL.AE.AESDTH" Name="AE.AESDTH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="N">
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.AE.AESHOSP" Name="AE.AESHOSP" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="N">
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.AE.AESLIFE" Name="AE.AESLIFE" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="N">
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.AE.EPOCH" Name="AE.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.DM.AGEU" Name="DM.AGEU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="YEARS">
          <Alias Context="nci:ExtCodeID" Name="C29848"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66781"/>
      </CodeList>
      <CodeList OID="CL.DM.SEX" Name="DM.SEX" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="F">
          <Alias Context="nci:ExtCodeID" Name="C16576"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="M">
          <Alias Context="nci:ExtCodeID" Name="C20197"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66731"/>
      </CodeList>
      <CodeList OID="CL.DM.RACE" Name="DM.RACE" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="ASIAN">
          <Alias Context="nci:ExtCodeID" Name="C41260"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="BLACK OR AFRICAN AMERICAN">
          <Alias Context="nci:ExtCodeID" Name="C16352"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="WHITE">
          <Alias Context="nci:ExtCodeID" Name="C41261"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C74457"/>
      </CodeList>
      <CodeList OID="CL.DM.ETHNIC" Name="DM.ETHNIC" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="NOT HISPANIC OR LATINO">
          <Alias Context="nci:ExtCodeID" Name="C41222"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66790"/>
      </CodeList>
      <CodeList OID="CL.DM.ARMNRS" Name="DM.ARMNRS" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREEN FAILURE">
          <Alias Context="nci:ExtCodeID" Name="C49628"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C142179"/>
      </CodeList>
      <CodeList OID="CL.DS.DSDECOD" Name="DS.DSDECOD" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="COMPLETED"/>
        <EnumeratedItem CodedValue="INFORMED CONSENT OBTAINED"/>
        <EnumeratedItem CodedValue="RANDOMIZED"/>
        <EnumeratedItem CodedValue="SCREEN FAILURE"/>
      </CodeList>
      <CodeList OID="CL.DS.DSCAT" Name="DS.DSCAT" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="DISPOSITION EVENT">
          <Alias Context="nci:ExtCodeID" Name="C74590"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PROTOCOL MILESTONE">
          <Alias Context="nci:ExtCodeID" Name="C74588"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C74558"/>
      </CodeList>
      <CodeList OID="CL.DS.EPOCH" Name="DS.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.EX.EXDOSU" Name="EX.EXDOSU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="mg">
          <Alias Context="nci:ExtCodeID" Name="C28253"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C71620"/>
      </CodeList>
      <CodeList OID="CL.EX.EXDOSFRM" Name="EX.EXDOSFRM" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="TABLET">
          <Alias Context="nci:ExtCodeID" Name="C42998"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66726"/>
      </CodeList>
      <CodeList OID="CL.EX.EXDOSFRQ" Name="EX.EXDOSFRQ" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="QD">
          <Alias Context="nci:ExtCodeID" Name="C25473"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C71113"/>
      </CodeList>
      <CodeList OID="CL.EX.EXROUTE" Name="EX.EXROUTE" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="ORAL">
          <Alias Context="nci:ExtCodeID" Name="C38288"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66729"/>
      </CodeList>
      <CodeList OID="CL.EX.EPOCH" Name="EX.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.IE.IECAT" Name="IE.IECAT" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="INCLUSION">
          <Alias Context="nci:ExtCodeID" Name="C25532"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66797"/>
      </CodeList>
      <CodeList OID="CL.IE.IEORRES" Name="IE.IEORRES" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="N">
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.IE.EPOCH" Name="IE.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.LB.LBTESTCD" Name="LB.LBTESTCD" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="ALB">
          <Alias Context="nci:ExtCodeID" Name="C64431"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C65047"/>
      </CodeList>
      <CodeList OID="CL.LB.LBTEST" Name="LB.LBTEST" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Albumin">
          <Alias Context="nci:ExtCodeID" Name="C64431"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67154"/>
      </CodeList>
      <CodeList OID="CL.LB.LBORRESU" Name="LB.LBORRESU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="g/dL">
          <Alias Context="nci:ExtCodeID" Name="C64783"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C71620"/>
      </CodeList>
      <CodeList OID="CL.LB.LBSTRESU" Name="LB.LBSTRESU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="g/L">
          <Alias Context="nci:ExtCodeID" Name="C42576"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C71620"/>
      </CodeList>
      <CodeList OID="CL.LB.LBNRIND" Name="LB.LBNRIND" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="NORMAL">
          <Alias Context="nci:ExtCodeID" Name="C78727"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C78736"/>
      </CodeList>
      <CodeList OID="CL.LB.LBSPEC" Name="LB.LBSPEC" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SERUM">
          <Alias Context="nci:ExtCodeID" Name="C13325"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C78734"/>
      </CodeList>
      <CodeList OID="CL.LB.LBLOBXFL" Name="LB.LBLOBXFL" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.LB.EPOCH" Name="LB.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.LC.LCTESTCD" Name="LC.LCTESTCD" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="ALB">
          <Alias Context="nci:ExtCodeID" Name="C64431"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C65047"/>
      </CodeList>
      <CodeList OID="CL.LC.LCTEST" Name="LC.LCTEST" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Albumin">
          <Alias Context="nci:ExtCodeID" Name="C64431"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67154"/>
      </CodeList>
      <CodeList OID="CL.LC.LCORRESU" Name="LC.LCORRESU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="g/dL">
          <Alias Context="nci:ExtCodeID" Name="C64783"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C71620"/>
      </CodeList>
      <CodeList OID="CL.LC.LCSTRESU" Name="LC.LCSTRESU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="g/dL">
          <Alias Context="nci:ExtCodeID" Name="C64783"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C71620"/>
      </CodeList>
      <CodeList OID="CL.LC.LCNRIND" Name="LC.LCNRIND" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="NORMAL">
          <Alias Context="nci:ExtCodeID" Name="C78727"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C78736"/>
      </CodeList>
      <CodeList OID="CL.LC.LCSPEC" Name="LC.LCSPEC" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SERUM">
          <Alias Context="nci:ExtCodeID" Name="C13325"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C78734"/>
      </CodeList>
      <CodeList OID="CL.LC.LCLOBXFL" Name="LC.LCLOBXFL" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.LC.EPOCH" Name="LC.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.SE.EPOCH" Name="SE.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.SUPPAE.RDOMAIN" Name="SUPPAE.RDOMAIN" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="AE">
          <Alias Context="nci:ExtCodeID" Name="C49562"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66734"/>
      </CodeList>
      <CodeList OID="CL.SV.SVPRESP" Name="SV.SVPRESP" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.SV.SVOCCUR" Name="SV.SVOCCUR" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="N">
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.TA.EPOCH" Name="TA.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.TI.IECAT" Name="TI.IECAT" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="INCLUSION">
          <Alias Context="nci:ExtCodeID" Name="C25532"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66797"/>
      </CodeList>
      <CodeList OID="CL.TS.TSPARMCD" Name="TS.TSPARMCD" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="ACTSUB">
          <Alias Context="nci:ExtCodeID" Name="C98703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ADAPT">
          <Alias Context="nci:ExtCodeID" Name="C146995"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ADDON">
          <Alias Context="nci:ExtCodeID" Name="C49703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="AGEMAX">
          <Alias Context="nci:ExtCodeID" Name="C49694"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="AGEMIN">
          <Alias Context="nci:ExtCodeID" Name="C49693"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="DCUTDESC">
          <Alias Context="nci:ExtCodeID" Name="C98718"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="DCUTDTC">
          <Alias Context="nci:ExtCodeID" Name="C98717"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="EXTTIND">
          <Alias Context="nci:ExtCodeID" Name="C139274"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="FCNTRY">
          <Alias Context="nci:ExtCodeID" Name="C98770"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="HLTSUBJI">
          <Alias Context="nci:ExtCodeID" Name="C98737"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="INDIC">
          <Alias Context="nci:ExtCodeID" Name="C112038"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="INTMODEL">
          <Alias Context="nci:ExtCodeID" Name="C98746"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="INTTYPE">
          <Alias Context="nci:ExtCodeID" Name="C98747"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="LENGTH">
          <Alias Context="nci:ExtCodeID" Name="C49697"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="NARMS">
          <Alias Context="nci:ExtCodeID" Name="C98771"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="NCOHORT">
          <Alias Context="nci:ExtCodeID" Name="C126063"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="OBJPRIM">
          <Alias Context="nci:ExtCodeID" Name="C85826"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="OBJSEC">
          <Alias Context="nci:ExtCodeID" Name="C85827"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ONGOSIND">
          <Alias Context="nci:ExtCodeID" Name="C204699"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="OUTMSPRI">
          <Alias Context="nci:ExtCodeID" Name="C98772"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PCLAS">
          <Alias Context="nci:ExtCodeID" Name="C98768"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PDPSTIND">
          <Alias Context="nci:ExtCodeID" Name="C123631"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PDSTIND">
          <Alias Context="nci:ExtCodeID" Name="C123632"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PIPIND">
          <Alias Context="nci:ExtCodeID" Name="C126069"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PLANSUB">
          <Alias Context="nci:ExtCodeID" Name="C49692"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="RANDOM">
          <Alias Context="nci:ExtCodeID" Name="C25196"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="RANDQT">
          <Alias Context="nci:ExtCodeID" Name="C98775"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="RDIND">
          <Alias Context="nci:ExtCodeID" Name="C126070"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="REGID">
          <Alias Context="nci:ExtCodeID" Name="C98714"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTIGVER">
          <Alias Context="nci:ExtCodeID" Name="C156604"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTMVER">
          <Alias Context="nci:ExtCodeID" Name="C156605"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SENDTC">
          <Alias Context="nci:ExtCodeID" Name="C90462"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SEXPOP">
          <Alias Context="nci:ExtCodeID" Name="C49696"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SPONSOR">
          <Alias Context="nci:ExtCodeID" Name="C70793"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SSTDTC">
          <Alias Context="nci:ExtCodeID" Name="C69208"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="STOPRULE">
          <Alias Context="nci:ExtCodeID" Name="C49698"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="STYPE">
          <Alias Context="nci:ExtCodeID" Name="C142175"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TBLIND">
          <Alias Context="nci:ExtCodeID" Name="C49658"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TCNTRL">
          <Alias Context="nci:ExtCodeID" Name="C49647"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TDIGRP">
          <Alias Context="nci:ExtCodeID" Name="C49650"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="THERAREA">
          <Alias Context="nci:ExtCodeID" Name="C101302"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TINDTP">
          <Alias Context="nci:ExtCodeID" Name="C49652"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TITLE">
          <Alias Context="nci:ExtCodeID" Name="C49802"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TPHASE">
          <Alias Context="nci:ExtCodeID" Name="C48281"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TRT">
          <Alias Context="nci:ExtCodeID" Name="C41161"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TTYPE">
          <Alias Context="nci:ExtCodeID" Name="C49660"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66738"/>
      </CodeList>
      <CodeList OID="CL.TS.TSPARM" Name="TS.TSPARM" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Actual Number of Subjects">
          <Alias Context="nci:ExtCodeID" Name="C98703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Adaptive Design">
          <Alias Context="nci:ExtCodeID" Name="C146995"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Added on to Existing Treatments">
          <Alias Context="nci:ExtCodeID" Name="C49703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Clinical Study Sponsor">
          <Alias Context="nci:ExtCodeID" Name="C70793"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Control Type">
          <Alias Context="nci:ExtCodeID" Name="C49647"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Data Cutoff Date">
          <Alias Context="nci:ExtCodeID" Name="C98717"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Data Cutoff Description">
          <Alias Context="nci:ExtCodeID" Name="C98718"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Diagnosis Group">
          <Alias Context="nci:ExtCodeID" Name="C49650"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Extension Trial Indicator">
          <Alias Context="nci:ExtCodeID" Name="C139274"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Healthy Subject Indicator">
          <Alias Context="nci:ExtCodeID" Name="C98737"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Intervention Model">
          <Alias Context="nci:ExtCodeID" Name="C98746"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Intervention Type">
          <Alias Context="nci:ExtCodeID" Name="C98747"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Investigational Therapy or Treatment">
          <Alias Context="nci:ExtCodeID" Name="C41161"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Number of Groups/Cohorts">
          <Alias Context="nci:ExtCodeID" Name="C126063"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Ongoing Study Indicator">
          <Alias Context="nci:ExtCodeID" Name="C204699"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pediatric Investigation Plan Indicator">
          <Alias Context="nci:ExtCodeID" Name="C126069"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pediatric Postmarket Study Indicator">
          <Alias Context="nci:ExtCodeID" Name="C123631"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pediatric Study Indicator">
          <Alias Context="nci:ExtCodeID" Name="C123632"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pharmacologic Class">
          <Alias Context="nci:ExtCodeID" Name="C98768"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Country of Investigational Sites">
          <Alias Context="nci:ExtCodeID" Name="C98770"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Maximum Age of Subjects">
          <Alias Context="nci:ExtCodeID" Name="C49694"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Minimum Age of Subjects">
          <Alias Context="nci:ExtCodeID" Name="C49693"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Number of Arms">
          <Alias Context="nci:ExtCodeID" Name="C98771"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Number of Subjects">
          <Alias Context="nci:ExtCodeID" Name="C49692"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Primary Outcome Measure">
          <Alias Context="nci:ExtCodeID" Name="C98772"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Randomization Quotient">
          <Alias Context="nci:ExtCodeID" Name="C98775"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Rare Disease Indicator">
          <Alias Context="nci:ExtCodeID" Name="C126070"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Registry Identifier">
          <Alias Context="nci:ExtCodeID" Name="C98714"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTM IG Version">
          <Alias Context="nci:ExtCodeID" Name="C156604"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTM Version">
          <Alias Context="nci:ExtCodeID" Name="C156605"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Sex of Participants">
          <Alias Context="nci:ExtCodeID" Name="C49696"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study End Date">
          <Alias Context="nci:ExtCodeID" Name="C90462"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study Start Date">
          <Alias Context="nci:ExtCodeID" Name="C69208"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study Stop Rules">
          <Alias Context="nci:ExtCodeID" Name="C49698"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study Type">
          <Alias Context="nci:ExtCodeID" Name="C142175"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Therapeutic Area">
          <Alias Context="nci:ExtCodeID" Name="C101302"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Blinding Schema">
          <Alias Context="nci:ExtCodeID" Name="C49658"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Disease/Condition Indication">
          <Alias Context="nci:ExtCodeID" Name="C112038"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Intent Type">
          <Alias Context="nci:ExtCodeID" Name="C49652"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Length">
          <Alias Context="nci:ExtCodeID" Name="C49697"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Phase Classification">
          <Alias Context="nci:ExtCodeID" Name="C48281"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Primary Objective">
          <Alias Context="nci:ExtCodeID" Name="C85826"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Secondary Objective">
          <Alias Context="nci:ExtCodeID" Name="C85827"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Title">
          <Alias Context="nci:ExtCodeID" Name="C49802"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Type">
          <Alias Context="nci:ExtCodeID" Name="C49660"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial is Randomized">
          <Alias Context="nci:ExtCodeID" Name="C25196"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67152"/>
      </CodeList>
      <CodeList OID="CL.TS.TSVCDREF" Name="TS.TSVCDREF" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="CDISC CT">
          <Alias Context="nci:ExtCodeID" Name="C163415"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ISO 3166">
          <Alias Context="nci:ExtCodeID" Name="C209537"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="MED-RT">
          <Alias Context="nci:ExtCodeID" Name="C163416"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SNOMED">
          <Alias Context="nci:ExtCodeID" Name="C53489"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="UNII">
          <Alias Context="nci:ExtCodeID" Name="C163417"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66788"/>
      </CodeList>
      <CodeList OID="CL.VS.VSTESTCD" Name="VS.VSTESTCD" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="DIABP">
          <Alias Context="nci:ExtCodeID" Name="C25299"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SYSBP">
          <Alias Context="nci:ExtCodeID" Name="C25298"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66741"/>
      </CodeList>
      <CodeList OID="CL.VS.VSTEST" Name="VS.VSTEST" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Diastolic Blood Pressure">
          <Alias Context="nci:ExtCodeID" Name="C25299"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Systolic Blood Pressure">
          <Alias Context="nci:ExtCodeID" Name="C25298"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67153"/>
      </CodeList>
      <CodeList OID="CL.VS.VSORRESU" Name="VS.VSORRESU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="mmHg">
          <Alias Context="nci:ExtCodeID" Name="C49670"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66770"/>
      </CodeList>
      <CodeList OID="CL.VS.VSSTRESU" Name="VS.VSSTRESU" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="mmHg">
          <Alias Context="nci:ExtCodeID" Name="C49670"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66770"/>
      </CodeList>
      <CodeList OID="CL.VS.VSLOBXFL" Name="VS.VSLOBXFL" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Y">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.VS.EPOCH" Name="VS.EPOCH" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TREATMENT">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.MEDDRA" Name="MedDRA" DataType="text">
        <ExternalCodeList Dictionary="MedDRA" Version="28.0"/>
      </CodeList>
      <CodeList OID="CL.MEDDRACD" Name="MedDRA codes" DataType="integer">
        <ExternalCodeList Dictionary="MedDRA" Version="28.0"/>
      </CodeList>
      <MethodDef OID="MT.SEQ" Name="--SEQ" Type="Computation">
        <Description><TranslatedText xml:lang="en">Numbers each subject's records from 1.</TranslatedText></Description>
      </MethodDef>
      <MethodDef OID="MT.DY" Name="--DY" Type="Computation">
        <Description><TranslatedText xml:lang="en">The date minus RFSTDTC, plus 1 on or after RFSTDTC.</TranslatedText></Description>
      </MethodDef>
      <MethodDef OID="MT.LOBXFL" Name="--LOBXFL" Type="Computation">
        <Description><TranslatedText xml:lang="en">Y on the last result before the first dose.</TranslatedText></Description>
      </MethodDef>
      <MethodDef OID="MT.TRTEM" Name="--TRTEM" Type="Computation">
        <Description><TranslatedText xml:lang="en">Y where the event starts on or after the first dose.</TranslatedText></Description>
      </MethodDef>
    </MetaDataVersion>
  </Study>
</ODM>
