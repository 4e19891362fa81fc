<script>
  let body = $state('one two');
  let isLocked = $state(false);
</script>

<rich-doc-editor value={body} oninput={(event) => (body = event.target.value)} readonly={isLocked} aria-label="Body"></rich-doc-editor>
<label><input id="lock" type="checkbox" bind:checked={isLocked} /> Read-only</label>
<button id="replace" onclick={() => (body = '# Replaced')}>Replace</button>
<pre id="model">{body}</pre>
