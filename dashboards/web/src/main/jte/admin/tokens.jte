@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.admin.TokenPages.Listing model
@template.admin.page(visit = visit, title = "Tokens and wall links", content = @`
@if(model.issued() != null)
  !{var issued = model.issued();}
  <div class="notice good stack" role="status">
    <p><strong>${issued.token().name()}</strong> is ready. Copy it now: it is not shown again.</p>
    <label>${issued.token().role() == Role.WALL ? "Open this link on the wall screen" : "Send this as Authorization: Bearer TOKEN"}
      <input id="secret" class="mono" readonly value="${issued.token().role() == Role.WALL ? visit.absolute("/wall/" + issued.secret()) : issued.secret()}"></label>
  </div>
@endif
<div class="split">
  @if(model.tokens().isEmpty())
    @template.frame.empty(title = "No tokens yet", next = @`Issue a token for each program that uses the API, and a link for each wall screen.`)
  @else
    <section class="card">
      <table>
        <thead><tr><th class="num">No.</th><th>Name</th><th>Role</th><th>Issued</th><th class="desktop-only">By</th><th>Last used</th><th><span class="sr-only">Action</span></th></tr></thead>
        <tbody>
        @for(var token : model.tokens())
          <tr>
            <td class="num">${token.id()}</td>
            <th scope="row">${token.name()}</th>
            <td>${token.role() == Role.WALL ? "Wall link" : Format.words(token.role())}</td>
            <td>@template.frame.time(visit, token.createdAt())</td>
            <td class="desktop-only">${token.createdBy()}</td>
            <td>@template.frame.time(visit, token.lastUsedAt())</td>
            <td class="num">
              @if(token.revokedAt() != null)
                <span class="badge" title="${visit.display().time(token.revokedAt())}">Revoked</span>
              @else
                <form method="post" action="/admin/tokens/${token.id()}/revoke" hx-boost="true" hx-confirm="Revoke ${token.name()}? Whatever uses it stops working.">
                  @template.frame.csrf(visit)<button class="small danger" aria-label="Revoke ${token.name()}">Revoke</button>
                </form>
              @endif
            </td>
          </tr>
        @endfor
        </tbody>
      </table>
    </section>
  @endif
  <div class="stack">
    <form id="new-token" class="card" method="post" action="/admin/tokens" hx-boost="true">
      <h2>New API token</h2>
      @template.frame.csrf(visit)
      <label>What uses it <input name="name" maxlength="80" placeholder="MES export" required></label>
      @template.admin.role(Role.VIEWER)
      <button class="primary">Issue token</button>
    </form>
    <form id="new-wall-link" class="card" method="post" action="/admin/tokens" hx-boost="true">
      <h2>New wall link</h2>
      <p class="muted">Shows the floor board without a log-in, and nothing else.</p>
      @template.frame.csrf(visit)
      <input type="hidden" name="role" value="wall">
      <label>Where the screen hangs <input name="name" maxlength="80" placeholder="Hobbing cell" required></label>
      <button>Create link</button>
    </form>
  </div>
</div>
`)
