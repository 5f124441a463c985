# The page behind an office's proxy.
serve.public:
  en: "Through the proxy, the page is at {url}"
  el: "Μέσω του διακομιστή μεσολάβησης, η σελίδα βρίσκεται στο {url}"
fault.public-url:
  en: "`{url}` cannot be the public address. Write it like `https://audit.example.org:8443/irriaudit/`: http or https, one name in Latin letters, and a port and a path if they are needed"
  el: "το `{url}` δεν μπορεί να είναι η δημόσια διεύθυνση. Γράψτε την όπως το `https://audit.example.org:8443/irriaudit/`: http ή https, ένα όνομα με λατινικούς χαρακτήρες, και θύρα και διαδρομή αν χρειάζονται"
