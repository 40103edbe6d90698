@param String title
@param gg.jte.Content next
<div class="empty"><h2>${title}</h2><p>${next}</p></div>
