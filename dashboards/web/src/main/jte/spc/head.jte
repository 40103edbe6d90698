@param boolean gauge
<header class="page-head"><h1>SPC</h1></header>
<nav class="tabs" aria-label="SPC">
  @template.frame.tab(href = "/spc", label = "Processes", current = !gauge)
  @template.frame.tab(href = "/spc/gauge", label = "Gauge studies", current = gauge)
</nav>
