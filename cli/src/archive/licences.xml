<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the texts that licences.md names, from the files that the pom has unpacked. -->
<project default="gather">
  <macrodef name="head-comment">
    <attribute name="of"/>
    <attribute name="as"/>
    <sequential>
      <copy file="${from}/sources/@{of}" tofile="${to}/@{as}" encoding="UTF-8">
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="^package .*" replace="" flags="ms"/>
            <replaceregex pattern="^(//|/\*| \*/| \*) ?" replace="" flags="gm"/>
          </tokenfilter>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <target name="gather">
    <property name="standard" value="${from}/standard/META-INF/licenses"/>
    <delete dir="${to}"/>
    <copy file="${standard}/apache_v2/license.txt" tofile="${to}/Apache-2.0.txt"/>
    <copy file="${standard}/epl_only_v1/license.txt" tofile="${to}/EPL-1.0.txt"/>
    <copy file="${standard}/epl_only_v2/license.txt" tofile="${to}/EPL-2.0.txt"/>
    <copy file="${vendor}/codemirror/LICENSE" tofile="${to}/codemirror.txt"/>
    <copy file="${vendor}/cytoscape/LICENSE" tofile="${to}/cytoscape.txt"/>
    <copy file="${from}/jars/slf4j-api/META-INF/LICENSE.txt" tofile="${to}/slf4j.txt"/>
    <copy file="${from}/sources/LICENSE.txt" tofile="${to}/z3.txt"/>
    <head-comment of="ClassWriter.java" as="asm.txt"/>
    <head-comment of="TurnKey.java" as="turnkey.txt"/>

    <!-- JLine gives its copyright, and only names its licence. -->
    <head-comment of="LineReader.java" as="jline.txt"/>
    <concat destfile="${to}/jline.txt" append="true">
      <file file="${standard}/bsd_3/license.txt.ftl"/>
      <filterchain>
        <headfilter skip="1" lines="-1"/>
        <replacestring from="$${organizationName}" to="copyright holder"/>
      </filterchain>
    </concat>

    <copy todir="${to}/notices" includeEmptyDirs="false">
      <fileset dir="${from}/jars"/>
    </copy>
  </target>
</project>
