remedy.close-separately:
  en: "let the outlets of {owner} close separately"
  el: "τα στόμια της υδροληψίας {owner} να κλείνουν χωριστά"
remedy.by-simulation:
  en: "the simulation of this closure passes: set `surge_method: simulation` to be judged by it"
  el: "η προσομοίωση αυτού του κλεισίματος ικανοποιεί τα όρια: ορίστε `surge_method: simulation` για να κριθεί με αυτήν"
remedy.device-beyond:
  en: "the protection at {node} lies beyond {valve}, which is at the end of its pipe: if it is upstream, put the valve on the next pipe, with `node: {node}`"
  el: "η προστασία στο {node} βρίσκεται κατάντη της {valve}, που είναι στο τέλος του αγωγού της: αν είναι ανάντη, δηλώστε τη δικλείδα στον επόμενο αγωγό, με `node: {node}`"
