<#-- Every value is escaped. Only the bundled style and scripts go in as they are. -->
<#macro table head textColumns rows folded=false>
  <div class="scroll<#if rows?size gt 20 && folded> long</#if>"<#if rows?size gt 20 && folded> tabindex="0"</#if>>
    <table>
      <thead><tr><#list head as label><th scope="col"<#if label?index gte textColumns> class="number"</#if>>${label}</th></#list></tr></thead>
      <tbody>
        <#list rows as row>
          <tr><#list row as cell><td<#if cell?index gte textColumns> class="number"</#if>>${cell}</td></#list></tr>
        </#list>
      </tbody>
    </table>
  </div>
</#macro>
<#macro section part>
  <#if !(part.sentences?has_content || part.meters?has_content || part.chartSets?has_content || part.remarks?has_content || part.table??)><#return></#if>
  <section>
    <h2>${part.title}</h2>
    <#list part.sentences as sentence><p>${sentence}</p></#list>
    <#if part.drawing??><div class="chain"><script type="text/plain">${part.drawing}</script></div></#if>
    <#list part.meters>
      <div class="meters">
        <#items as meter>
          <div class="meter<#if !meter.kept> broken</#if>">
            <h3>${meter.title}<#if !meter.kept> <span class="tag">not kept</span></#if></h3>
            <#if meter.scope?has_content><p>${meter.scope}</p></#if>
            <div class="bar" aria-hidden="true"><i style="width: ${100 * meter.share}%"></i><b style="left: ${100 * meter.mark}%"></b></div>
            <p>${meter.use}.</p>
            <#list meter.sentences as sentence><p<#if sentence?is_first> class="lead"</#if>>${sentence}</p></#list>
          </div>
        </#items>
      </div>
    </#list>
    <#if part.chartSets?has_content>
      <div class="chart-sets">
        <#if part.chartSets?size gt 1>
          <label>Show <select><#list part.chartSets as set><option>${set.label}</option></#list></select></label>
        </#if>
        <#list part.chartSets as set><script type="text/plain">${set.packed}</script></#list>
        <div class="charts"></div>
      </div>
    </#if>
    <#if part.table??><@table part.table.head part.table.textColumns part.table.rows true/></#if>
    <#list part.remarks><ul><#items as remark><li>${remark}</li></#items></ul></#list>
  </section>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
  <title>${page.kind}: ${page.source}</title>
  <link rel="icon" href="data:,">
  <style>${style?no_esc}</style>
</head>
<body>
<main>
  <header<#if page.alarming> class="alarming"</#if>>
    <p class="source">${page.kind} · ${page.source}</p>
    <h1>${page.headline}</h1>
    <dl class="figures">
      <#list page.figures as figure>
        <div><dt>${figure.label}</dt><dd class="value">${figure.value}</dd><dd>${figure.detail}</dd></div>
      </#list>
    </dl>
  </header>
  <noscript><p>This viewer runs no scripts. Open the file in a browser for the charts and the whole table.</p></noscript>
  <#list page.sections as part><@section part/></#list>
  <#if page.grid??>
    <#assign grid = page.grid>
    <section id="grid" data-noun="${grid.noun}" data-views-in-block="${viewsInBlock}">
      <h2>${grid.title}</h2>
      <#if grid.sentences?has_content><p>${grid.sentences?join(" ")}</p></#if>
      <noscript><@table grid.columns?map(column -> column.label) grid.columns?filter(column -> column.format == "TEXT" || column.format == "SENTENCE")?size grid.firstRows/></noscript>
      <div id="grid-body" hidden>
        <div class="controls">
          <input id="search" type="search" placeholder="Search" aria-label="Search the table">
          <select id="filter" aria-label="Which rows to show"<#if !grid.filters?has_content> hidden</#if>>
            <option>All ${grid.noun}s</option>
            <#list grid.filters as filter><option>${filter}</option></#list>
          </select>
          <span id="count" role="status"></span>
          <button id="previous" type="button">Previous</button>
          <button id="next" type="button">Next</button>
        </div>
        <div class="scroll">
          <table>
            <thead><tr><#list grid.columns as column><th scope="col" data-format="${column.format}"><button type="button">${column.label}</button></th></#list></tr></thead>
            <tbody id="rows"></tbody>
          </table>
        </div>
      </div>
      <#list grid.rows as block><script type="text/plain" class="rows">${block}</script></#list>
      <#list grid.views as block><script type="text/plain" class="views">${block}</script></#list>
    </section>
  </#if>
  <#list page.appendix as part><@section part/></#list>
  <footer>Made by Stockfold. Charts by Apache ECharts.</footer>
</main>
<dialog id="item" aria-labelledby="item-name">
  <form method="dialog"><button>Close</button></form>
  <h2 id="item-name"></h2>
  <div id="item-body"></div>
</dialog>
<#list scripts as script>
<script>${script?no_esc}</script>
</#list>
</body>
</html>
