// Makes a live view change only the nodes that differ. Replacing its HTML whole would have the browser style and lay
// out every formula again on each move of a slider.

function patch(shown, wanted) {
  const fresh = [...wanted.childNodes];
  fresh.forEach((node, index) => {
    const old = shown.childNodes[index];
    if (!old) shown.append(node);
    else if (old.nodeName !== node.nodeName) old.replaceWith(node);
    else if (old.isEqualNode(node)) return;
    else if (node.nodeType !== Node.ELEMENT_NODE) old.nodeValue = node.nodeValue;
    else {
      for (const name of old.getAttributeNames()) if (!node.hasAttribute(name)) old.removeAttribute(name);
      for (const { name, value } of node.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
      patch(old, node);
    }
  });
  while (shown.childNodes.length > fresh.length) shown.lastChild.remove();
}

function patchWith(shown, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  patch(shown, template.content);
}
