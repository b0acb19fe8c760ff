<#-- Escapes text, and keeps a line from breaking at the minus of a number such as 1e-4. -->
<#macro prose text>${text?esc?markup_string?replace(r"\b\d[\d.]{0,24}e-\d+", '<span class="short">$0</span>', "r")?no_esc}</#macro>
<#macro heading b><h3>${b.text}</h3></#macro>
<#macro paragraph b><p>${b.text}</p></#macro>
<#macro code b><pre<#if b.text?length lt 1500> class="whole"</#if>>${b.text}</pre></#macro>
<#macro headline b>
<div class="headline ${b.tone}"><strong>${b.value}</strong><span><@prose b.detail/></span></div>
</#macro>
<#macro notice b>
<div class="notice ${b.tone}"><strong>${b.label}</strong><#list b.messages as message><p><@prose message/></p></#list></div>
</#macro>
<#macro grid b>
<div class="scroll<#if b.rows?size lt 16> whole</#if>"><table<#if b.header?size gt 8> class="wide"</#if>>
<#if b.header?has_content>
<thead><tr><#list b.header as cell><th scope="col">${cell}</th></#list></tr></thead>
</#if>
<tbody>
<#list b.rows as row>
<tr><#list row as cell><#if cell?is_first && !b.header?has_content><th scope="row">${cell}</th><#else><td<#if cell?length lt 24> class="short"</#if>>${cell}</td></#if></#list></tr>
</#list>
</tbody>
</table></div>
</#macro>
<#macro figures b>
<div class="figures">
<#list b.figures as figure>
<figure<#if figure.wide()> class="wide"</#if>>
<#if figure.base64()?has_content>
<img alt="${figure.caption()}" src="data:image/png;base64,${figure.base64()}">
<#else>
<p class="notice warning">This chart could not be drawn; see the warning at the top.</p>
</#if>
<figcaption>${figure.caption()}</figcaption>
</figure>
</#list>
</div>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>
<#include "report.css" parse=false>
</style>
</head>
<body>
<header>
<p class="product">Ligament ${version}</p>
<h1>${title}</h1>
<nav><#list chapters as chapter><a href="#part-${chapter?counter}">${chapter.title}</a></#list></nav>
</header>
<main>
<#list chapters as chapter>
<section id="part-${chapter?counter}">
<h2>${chapter?counter}. ${chapter.title}</h2>
<#list chapter.blocks as block>
<@.vars[block.kind()] b=block/>
</#list>
</section>
</#list>
<footer>
<p>These results hold for the models and distributions stated above. They are no substitute for a code-compliant assessment.</p>
<div class="signatures"><span>Prepared by, date</span><span>Checked by, date</span><span>Approved by, date</span></div>
</footer>
</main>
</body>
</html>
