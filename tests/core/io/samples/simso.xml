<?xml version="1.0" ?>
<simulation cycles_per_ms="1000000" duration="100000000" etm="wcet">
  <sched class="simso.schedulers.RM" overhead="0"/>
  <processors>
    <processor id="1" name="CPU 1" cs_overhead="0" speed="1.0"/>
  </processors>
  <tasks>
    <task id="1" name="log" task_type="Periodic" WCET="2.25" period="25.0" deadline="20.0" activationDate="3" priority="9" list_activation_dates=""/>
    <task id="2" name="sensor" task_type="Periodic" WCET="0.5" period="4.0" deadline="4.0" activationDate="0" priority="1" list_activation_dates=""/>
  </tasks>
</simulation>
