<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Acceptance</name>
    <message numerus="yes">
        <source>Utilisation %1, %n set(s)</source>
        <translation>
            <numerusform>Utilisation %1, %n set</numerusform>
            <numerusform>Utilisation %1, %n sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The exact search ran out of time on %Ln set(s).</source>
        <translation>
            <numerusform>The exact search ran out of time on %Ln set.</numerusform>
            <numerusform>The exact search ran out of time on %Ln sets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The test proves %1 of the %Ln set(s) known to be schedulable.</source>
        <translation>
            <numerusform>The test proves %1 of the one set known to be schedulable.</numerusform>
            <numerusform>The test proves %1 of the %Ln sets known to be schedulable.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ComparisonPlate</name>
    <message numerus="yes">
        <source>%n miss(es)</source>
        <translation>
            <numerusform>%n miss</numerusform>
            <numerusform>%n misses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n preemption(s)</source>
        <translation>
            <numerusform>%n preemption</numerusform>
            <numerusform>%n preemptions</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DecisionText</name>
    <message numerus="yes">
        <source>%n decision(s) in view</source>
        <translation>
            <numerusform>%n decision in view</numerusform>
            <numerusform>%n decisions in view</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message numerus="yes">
        <source>%1 to %2 above: %Ln set(s)</source>
        <translation>
            <numerusform>%1 to %2 above: %Ln set</numerusform>
            <numerusform>%1 to %2 above: %Ln sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %1 of the %Ln set(s) whose exact response is known, the bound is less than %2 above it.</source>
        <translation>
            <numerusform>In %1 of the one set whose exact response is known, the bound is less than %2 above it.</numerusform>
            <numerusform>In %1 of the %Ln sets whose exact response is known, the bound is less than %2 above it.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message numerus="yes">
        <source>%n more can miss.</source>
        <translation>
            <numerusform>%n more can miss.</numerusform>
            <numerusform>%n more can miss.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>WorkloadText</name>
    <message numerus="yes">
        <source>%n other task(s)</source>
        <translation>
            <numerusform>%n other task</numerusform>
            <numerusform>%n other tasks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stepbound::app::StudyPanel</name>
    <message numerus="yes">
        <source>%Ln random set(s) judged.</source>
        <translation>
            <numerusform>%Ln random set judged.</numerusform>
            <numerusform>%Ln random sets judged.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln random set(s) judged.</source>
        <translation>
            <numerusform>%L1 of %Ln random set judged.</numerusform>
            <numerusform>%L1 of %Ln random sets judged.</numerusform>
        </translation>
    </message>
</context>
</TS>
