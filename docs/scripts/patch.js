// Makes one element's content equal another's, touching only what differs.
// The browser then styles, lays out and paints little at each keystroke.

export function patchContent(shown, wanted) {
  patchChildren(shown, wanted);
  // A menu keeps what the user chose, whatever its markup says.
  for (const option of shown.querySelectorAll("option")) option.selected = option.defaultSelected;
}

function patchChildren(shown, wanted) {
  const [olds, news] = [[...shown.childNodes], [...wanted.childNodes]];
  for (const old of olds.slice(news.length)) old.remove();
  news.forEach((node, at) => {
    if (olds[at]) patchNode(olds[at], node);
    else shown.append(node);
  });
}

function patchNode(old, node) {
  if (old.isEqualNode(node)) return;
  if (old.nodeName !== node.nodeName) old.replaceWith(node);
  else if (old.nodeType !== Node.ELEMENT_NODE) old.nodeValue = node.nodeValue;
  else {
    for (const name of old.getAttributeNames()) if (!node.hasAttribute(name)) old.removeAttribute(name);
    for (const { name, value } of node.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    patchChildren(old, node);
  }
}
