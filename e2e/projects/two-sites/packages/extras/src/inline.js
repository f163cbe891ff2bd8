window.ranInline = !document.body;
