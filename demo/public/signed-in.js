const data = { SecurityID: document.body.dataset.token };
parent.postMessage(JSON.stringify({ type: 'callback', callback: 'reauthenticate', data }), location.origin);
